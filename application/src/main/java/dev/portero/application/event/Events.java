package dev.portero.application.event;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Hands each event to its listeners, in the order in which they were added. */
public final class Events {
    private final Map<Class<?>, List<Consumer<Event>>> listeners = new ConcurrentHashMap<>();

    public <E extends Event> void on(Class<E> type, Consumer<E> listener) {
        listeners
                .computeIfAbsent(type, first -> new CopyOnWriteArrayList<>())
                .add(event -> listener.accept(type.cast(event)));
    }

    /** For an event that costs a read to make. */
    public boolean hasListener(Class<? extends Event> type) {
        return listeners.containsKey(type);
    }

    public void publish(Event event) {
        listeners.getOrDefault(event.getClass(), List.of()).forEach(listener -> listener.accept(event));
    }
}
