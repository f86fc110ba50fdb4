/** Mail as files, for another program to send. */
@NullMarked
package org.example.swap.adapter.spool;

import org.jspecify.annotations.NullMarked;
