package dev.estoc.shape.composite;

import dev.estoc.bvh.Tree;
import dev.estoc.math.Aabb;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Kernels;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.geometry.RayBlock;
import java.lang.foreign.MemorySegment;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A composite in a {@link TreeBlock}. Waves of rays and points walk its tree in float, and it decides each leaf that they
 * reach in double. An unbounded part is a leaf under its own number, which every query reaches.
 */
public abstract class ItemComposite extends Composite {
    private static final Kernels KERNELS = new Kernels(ItemRays::new, ItemPoints::new);

    final TreeBlock block;
    private final Aabb bounds;
    private final List<MemorySegment> arenaBlocks;

    /** Takes the arena blocks of the children too. */
    ItemComposite(Kind kind, TreeBlock block, Stream<MemorySegment> childBlocks) {
        super(kind);
        this.block = block;
        bounds = block.bounds();
        Set<MemorySegment.Scope> scopes = new HashSet<>();
        arenaBlocks = Stream.concat(block.arenaBlocks().stream(), childBlocks)
                .filter(memory -> scopes.add(memory.scope()))
                .toList();
    }

    /** The leaf that holds a part. */
    abstract int leafOf(int part);

    /** Offers the hits of the finder's ray on a leaf. It may leave out those that {@link Finder#wants} no more. */
    abstract void castLeaf(int leaf, Finder finder);

    /** Offers the points of a leaf's surface that may be nearest to the finder's. */
    abstract void nearestInLeaf(int leaf, Finder finder);

    /** The lowest of a leaf's parts that contains the finder's point, or -1. */
    int holder(int leaf, Finder finder) {
        return finder.holderOnSurface(this, leaf);
    }

    /** The tree for a query, which if it is hollow can do without the leaves that have no surface. */
    Tree tree(boolean solid) {
        return tree();
    }

    @Override
    public final Tree tree() {
        return block.tree(0);
    }

    @Override
    public final Kernels kernels() {
        return KERNELS;
    }

    @Override
    public final long byteSize() {
        return block.memory.byteSize();
    }

    @Override
    public final Optional<MemorySegment> memory() {
        return Optional.of(block.memory);
    }

    @Override
    public final List<MemorySegment> arenaBlocks() {
        return arenaBlocks;
    }

    @Override
    public final void checkUsable() {
        for (int i = 0; i < arenaBlocks.size(); i++) {
            Blocks.checkUsable(arenaBlocks.get(i));
        }
    }

    @Override
    public final void castAll(Probe probe, Consumer<Probe> visitor) {
        try (RayBlock rays = KERNELS.borrowRay()) {
            ((ItemRays) rays).visitAll(this, probe, visitor);
        }
    }

    @Override
    public Aabb bounds() {
        return bounds;
    }

    @Override
    public MassProperties massProperties() {
        return MassProperties.ZERO;
    }
}
