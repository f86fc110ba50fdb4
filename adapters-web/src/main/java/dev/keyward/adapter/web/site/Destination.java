package dev.keyward.adapter.web.site;

import dev.keyward.domain.account.Requirement;

/** The app or host that a browser is on its way to, as people know it. */
public record Destination(String name, Requirement requirement) {}
