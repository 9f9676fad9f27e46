package dev.estoc.world.scene;

import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.Collider;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import dev.estoc.world.broad.NearestFirst;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One thread's queries on a world under one set of options, to be closed. It checks no other argument, allocates only to grow
 * and for a predicate's handles, and once closed keeps no world alive. A predicate or a visitor that asks again gets another.
 */
public final class Search implements AutoCloseable {
    private static final ThreadLocal<Search> OWN = ThreadLocal.withInitial(Search::new);
    private static final Criteria ALL = new Criteria();

    /** Whether sensors are seen. A controller may clear it. */
    public boolean sensors;

    /** A body to leave out beside the options' own, which a controller may set. */
    public @Nullable BodyState self;

    final NearestFirst walk = new NearestFirst();

    private final Predicate<ColliderState> gatherer = this::gather;
    private final List<ColliderState> gathered = new ArrayList<>();

    /** For each gathered collider, its id's serial number above its place in the list. */
    private long[] order = new long[16];

    private @Nullable World world;
    private @Nullable WorldState state;
    private Criteria criteria = ALL;
    private @Nullable BodyState excludedBody;
    private @Nullable ColliderState excludedCollider;
    private long version;

    private @Nullable Search spare;
    private @Nullable RaySearch rays;
    private @Nullable PointSearch points;
    private @Nullable ShapeSearch shapes;

    private Search() {}

    /** For a world of the plane, pass the one that it wraps, and options from {@link Criteria#lift}. */
    public static Search open(World world, SceneOptions options) {
        Criteria criteria = Criteria.of(options);
        if (criteria.predicate2 != null) {
            throw new IllegalArgumentException("options has a predicate for 2D colliders: set one with withPredicate");
        }
        Search search = OWN.get();
        for (; search.world != null; search = search.spare) {
            if (search.spare == null) {
                search.spare = new Search();
            }
        }
        search.start(world, criteria);
        return search;
    }

    private void start(World world, Criteria criteria) {
        WorldState state = Handles.state(world);
        BodyState body = criteria.body == null ? null : Handles.state(state, criteria.body, "the excluded body");
        excludedCollider =
                criteria.collider == null ? null : Handles.state(state, criteria.collider, "the excluded collider");
        excludedBody = body;
        this.world = world;
        this.state = state;
        this.criteria = criteria;
        sensors = criteria.sensors;
        version = state.version;
    }

    @Override
    public void close() {
        world = null;
        state = null;
        criteria = ALL;
        excludedBody = null;
        excludedCollider = null;
        self = null;
        gathered.clear();
    }

    /** Room for one ray. */
    public RaySearch ray() {
        return rays(1);
    }

    RaySearch rays(int capacity) {
        if (rays == null || rays.t.length < capacity) {
            rays = new RaySearch(this, capacity);
        }
        return rays;
    }

    PointSearch points() {
        if (points == null) {
            points = new PointSearch(this);
        }
        return points;
    }

    public ShapeSearch shapes() {
        if (shapes == null) {
            shapes = new ShapeSearch(this);
        }
        return shapes;
    }

    /** Lists the colliders that are seen and whose fat boxes overlap a box, in the order of their ids, and returns how many. */
    public int near(Box box) {
        gathered.clear();
        state().broadPhase.visit(box, gatherer);
        Arrays.sort(order, 0, gathered.size());
        return gathered.size();
    }

    /** One of those that {@link #near} listed last. Overlaps and containment list anew; casts do not. */
    public ColliderState listed(int index) {
        return gathered.get((int) (order[index] & (Table.MOST_ENTITIES - 1)));
    }

    private boolean gather(ColliderState collider) {
        if (sees(collider)) {
            int place = gathered.size();
            if (place == order.length) {
                order = Arrays.copyOf(order, 2 * place);
            }
            order[place] = (collider.id >>> Table.TAG_BITS) * Table.MOST_ENTITIES + place;
            gathered.add(collider);
        }
        return true;
    }

    /** The walk's next collider that is seen, or null. */
    @Nullable
    ColliderState next(double limit) {
        ColliderState collider;
        do {
            collider = walk.next(state().broadPhase, limit);
        } while (collider != null && !sees(collider));
        return collider;
    }

    /** Whether a collider passes the filters. If it does, its shape is usable. */
    @SuppressWarnings("ReferenceEquality") // A state is its identity.
    boolean sees(ColliderState collider) {
        Criteria wanted = criteria;
        BodyState body = collider.body;
        if (!(collider.sensor ? sensors : wanted.nonSensors)
                || collider == excludedCollider
                || body == excludedBody
                || body == self
                || (wanted.kinds != -1 && (wanted.kinds & Criteria.bit(body.kind)) == 0)
                || (wanted.mask != -1 && (wanted.mask & collider.groups) == 0)
                || (wanted.groups != -1 && (wanted.groups & collider.mask) == 0)
                || (wanted.predicate != null && !ask(wanted.predicate, handle(collider)))) {
            return false;
        }
        if (!(collider.geometry instanceof Convex)) {
            collider.geometry.checkUsable();
        }
        return true;
    }

    /** Whether no filter is set. */
    boolean seesAll() {
        Criteria wanted = criteria;
        return sensors
                && wanted.nonSensors
                && (wanted.kinds & wanted.mask & wanted.groups) == -1
                && excludedCollider == null
                && excludedBody == null
                && self == null
                && wanted.predicate == null;
    }

    /** Calls a user's predicate or visitor. */
    <T> boolean ask(Predicate<? super T> user, T value) {
        boolean answer = user.test(value);
        checkUnchanged();
        return answer;
    }

    void checkUnchanged() {
        if (state().version != version) {
            throw new IllegalStateException(
                    "the world's colliders were changed during a query: list them first, and change them afterwards");
        }
    }

    boolean isSolid(Geometry geometry) {
        Boolean solid = criteria.solid;
        return solid == null ? geometry.isSolidByDefault() : solid;
    }

    boolean areMeshesSolid() {
        return Boolean.TRUE.equals(criteria.solid);
    }

    Collider handle(ColliderState collider) {
        return Handles.collider(Objects.requireNonNull(world), collider);
    }

    WorldState state() {
        return Objects.requireNonNull(state);
    }

    /** Whether a collider's t or distance beats the best so far, which is a limit if there is no collider yet. */
    static boolean beats(double value, ColliderState collider, double best, @Nullable ColliderState holder) {
        return value < best || (value == best && (holder == null || collider.id < holder.id));
    }
}
