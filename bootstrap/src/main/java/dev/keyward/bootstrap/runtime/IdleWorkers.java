package dev.keyward.bootstrap.runtime;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.core.order.Ordered;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Lets the threads that serve requests end when they have no work, and free stacks and buffers. */
@Singleton
final class IdleWorkers implements BeanCreatedEventListener<ExecutorService>, Ordered {
  private static final long IDLE_SECONDS = 2;

  @Override
  public ExecutorService onCreated(BeanCreatedEvent<ExecutorService> created) {
    if (created.getBeanIdentifier().getName().equals(TaskExecutors.IO)
        && created.getBean() instanceof ThreadPoolExecutor pool) {
      pool.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
      pool.allowCoreThreadTimeOut(true);
    }
    return created.getBean();
  }

  /** Before Micronaut wraps the pool. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }
}
