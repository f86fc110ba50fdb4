package dev.keyward.bootstrap.runtime;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** This process's heap. A full collection sizes it by the share that two options want free. */
final class SerialHeap implements RestingHeap.Heap {
  private static final String LEAST_FREE = "MinHeapFreeRatio";
  private static final String MOST_FREE = "MaxHeapFreeRatio";
  private static final String PERCENT_FREE_AT_REST = "5";

  private final Runtime runtime = Runtime.getRuntime();

  @Override
  public long size() {
    return runtime.totalMemory();
  }

  @Override
  public long used() {
    return runtime.totalMemory() - runtime.freeMemory();
  }

  /** The JVM insists at each step that the least is not above the most. */
  @Override
  public void shrink() {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    String least = jvm.getVMOption(LEAST_FREE).getValue();
    String most = jvm.getVMOption(MOST_FREE).getValue();
    jvm.setVMOption(LEAST_FREE, "0");
    jvm.setVMOption(MOST_FREE, PERCENT_FREE_AT_REST);
    System.gc();
    jvm.setVMOption(MOST_FREE, most);
    jvm.setVMOption(LEAST_FREE, least);
  }
}
