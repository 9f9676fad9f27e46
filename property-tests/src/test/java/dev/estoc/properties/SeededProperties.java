package dev.estoc.properties;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.estoc.Estoc;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;

/**
 * What seeded properties share. Those tagged {@link #EVERY_WIDTH} run once for each vector width that the processor
 * has. {@code -Destoc.tries=20} multiplies the tries, and {@code -Destoc.seed=7} picks other scenes.
 */
@AddLifecycleHook(value = SeededProperties.Settings.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class SeededProperties {
    public static final String EVERY_WIDTH = "every-width";

    @Provide
    protected Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(random -> random.nextLong());
    }

    /** The widest vectors that this JVM compiles, which it limits to what the processor has. */
    public static int compiledBits() {
        HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return Byte.SIZE * Integer.parseInt(options.getVMOption("MaxVectorSize").getValue());
    }

    static final class Settings implements AroundPropertyHook, SkipExecutionHook {
        private static final int BITS = Integer.getInteger("estoc.expectedBits", 0);

        @Override
        public SkipResult shouldBeSkipped(LifecycleContext context) {
            return compiledBits() < expectedBits(context)
                    ? SkipResult.skip("this processor has no " + BITS + "-bit vectors")
                    : SkipResult.doNotSkip();
        }

        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
            int bits = expectedBits(context);
            if (bits != 0) {
                assertThat(Estoc.vectorBits()).isEqualTo(bits);
            }
            PropertyAttributes attributes = context.attributes();
            attributes.setTries(attributes.tries().orElseThrow() * Integer.getInteger("estoc.tries", 1));
            // Each property, at each width, gets scenes of its own.
            long seed = Long.getLong("estoc.seed", 0) * 1009 + bits;
            attributes.setSeed(Long.toString(seed << 32 ^ context.label().hashCode()));
            return property.execute();
        }

        /** The width that a tagged test must run at, or 0 for one that runs once, at whatever width its JVM has. */
        private static int expectedBits(LifecycleContext context) {
            boolean tagged = Stream.concat(
                            context.optionalElement().stream(), context.optionalContainerClass().stream())
                    .flatMap(element -> Stream.of(element.getAnnotationsByType(Tag.class)))
                    .anyMatch(tag -> tag.value().equals(EVERY_WIDTH));
            return tagged ? BITS : 0;
        }
    }
}
