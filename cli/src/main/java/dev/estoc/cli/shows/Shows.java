package dev.estoc.cli.shows;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The built-in scenes. An instance lists their names. */
public final class Shows implements Iterable<String> {
    private static final Map<String, Supplier<Show>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("pyramid", Piles::pyramid);
        ALL.put("mixed", Piles::mixed);
        ALL.put("planar", Planar::mill);
        ALL.put("bridge", Linkages::bridge);
        ALL.put("ragdolls", Linkages::ragdolls);
        ALL.put("arm", Drivers::arm);
        ALL.put("stairs", Drivers::stairs);
        ALL.put("car", Drivers::car);
        ALL.put("worlds", Piles::worlds);
    }

    public Shows() {}

    /** Makes the scene with a name, if there is one. */
    public static @Nullable Show named(String name) {
        Supplier<Show> maker = ALL.get(name);
        return maker == null ? null : maker.get();
    }

    @Override
    public Iterator<String> iterator() {
        return List.copyOf(ALL.keySet()).iterator();
    }
}
