package dev.estoc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class CrewHelpersTest {
    @Test
    void aHelperEndsWithItsCaller() throws InterruptedException {
        CompletableFuture<Thread> helper = new CompletableFuture<>();
        Runnable job = () -> Crew.of(2).run(2, task -> {
            if (task == 1) {
                helper.complete(Thread.currentThread());
            } else {
                assertThat(helper.join().isVirtual()).isFalse();
            }
        });
        Thread.ofVirtual().start(job).join();
        assertThat(helper.join().join(Duration.ofSeconds(5))).isTrue();
    }
}
