package dev.estoc.properties.world;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.world.World2;
import dev.estoc.world.EventKind;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.List;
import java.util.function.Consumer;

/** A world of either dimension, seen in the plane z = 0, so that one test serves both. */
interface Lab {
    double G = 9.81;
    double DT = 1.0 / 60;

    /** Which world it is. */
    enum Space {
        SPACE,
        PLANE;

        Lab lab() {
            return lab(G, WorldSettings.DEFAULT);
        }

        Lab sleepless(double gravity) {
            return lab(gravity, WorldSettings.DEFAULT.withSleep(false));
        }

        Lab lab(double gravity, WorldSettings settings) {
            return this == SPACE
                    ? new SpatialLab(new World(new Vec3(0, -gravity, 0), settings))
                    : new PlanarLab(new World2(new Vec2(0, -gravity), settings));
        }
    }

    /** A body. */
    interface Thing {
        Vec2 position();

        double angle();

        Vec2 velocity();

        double spin();

        double mass();

        double inertia();

        double kineticEnergy();

        /** The sum of the impulses that its contacts gave it. */
        Vec2 contactImpulse();

        boolean isAwake();

        boolean isEnabled();

        void setPosition(Vec2 position);

        void setTarget(Vec2 position, double angle);

        void addForce(Vec2 force, Vec2 point);

        void applyImpulse(Vec2 impulse, Vec2 point);

        void remove();

        Thing moveTo(Lab other);
    }

    /** An event, with the names of what it is about. */
    record Seen(EventKind kind, long first, long second) {}

    /** A manifold in a hook. */
    record Touch(Vec2 normal, boolean wasIgnored, Runnable ignore, Consumer<Vec2> carry) {}

    Thing add(Spec spec);

    /** Adds a fixed floor at y = 0, made of many triangles or segments. */
    void addMeshFloor(double friction);

    void step(int steps);

    List<Seen> events();

    /** Those of the events that have one. */
    List<Vec2> forces();

    void hook(Consumer<Touch> hook);
}
