import org.jspecify.annotations.NullMarked;

/** Estoc: geometry, collision and linear algebra on the Vector API. */
@NullMarked
@SuppressWarnings("module") // dev.estoc.ffm is built after this module.
module dev.estoc {
    requires com.google.gson;
    requires jdk.incubator.vector;
    requires static transitive org.jspecify;

    exports dev.estoc;
    exports dev.estoc.control;
    exports dev.estoc.control.engine to
            dev.estoc.ffm;
    exports dev.estoc.io;
    exports dev.estoc.io.picture to
            dev.estoc.ffm;
    exports dev.estoc.linalg;
    exports dev.estoc.linalg.batch;
    exports dev.estoc.linalg.decomposition;
    exports dev.estoc.linalg.untyped to
            dev.estoc.ffm;
    exports dev.estoc.math;
    exports dev.estoc.mesh;
    exports dev.estoc.pair;
    exports dev.estoc.planar.control;
    exports dev.estoc.planar.math;
    exports dev.estoc.planar.mesh;
    exports dev.estoc.planar.pair;
    exports dev.estoc.planar.query;
    exports dev.estoc.planar.shape;
    exports dev.estoc.planar.shape.geometry to
            dev.estoc.ffm;
    exports dev.estoc.planar.world;
    exports dev.estoc.query;
    exports dev.estoc.shape;
    exports dev.estoc.shape.geometry to
            dev.estoc.ffm;
    exports dev.estoc.world;
    exports dev.estoc.world.engine to
            dev.estoc.ffm;
    exports dev.estoc.world.handle to
            dev.estoc.ffm;
    exports dev.estoc.world.joint to
            dev.estoc.ffm;
    exports dev.estoc.world.state to
            dev.estoc.ffm;
}
