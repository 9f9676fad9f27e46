package dev.estoc.planar.shape;

import dev.estoc.planar.shape.composite.Composite2;

/** A shape of many parts, numbered from 0. Every query says which part it met. Its trees are built by the first query. */
public abstract sealed class CompositeShape2 extends Shape2 permits Polyline2, TriMesh2, Voxels2, Compound2 {
    CompositeShape2(Composite2 composite) {
        super(composite);
    }
}
