package dev.portero.domain.delivery;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shares the attempts that may run at once between lanes, which are receivers or recipients. Lanes that are failing can
 * fill only half of the places, and further attempts of one lane only three quarters. So however many lanes hang, a
 * working one finds a place.
 */
public record FairShare(int maxPerLane, int maxInAll) {
    /**
     * A message that could be sent now.
     *
     * @param failure 0 unless its lane's latest attempt failed, and higher the later that was
     */
    public record Due<T>(T message, Object lane, Instant since, long failure) {}

    private record Place<T>(Due<T> due, int inLane) {}

    /** The messages to start, given the lane of each running attempt. Those of one lane keep their order. */
    public <T> List<T> choose(List<Due<T>> due, List<Object> running) {
        Map<Object, Integer> perLane = new HashMap<>();
        running.forEach(lane -> perLane.merge(lane, 1, Integer::sum));
        List<Place<T>> places = new ArrayList<>();
        due.forEach(one -> places.add(new Place<>(one, perLane.merge(one.lane(), 1, Integer::sum))));
        places.sort(Comparator.<Place<T>, Boolean>comparing(place -> place.due().failure() > 0)
                .thenComparingInt(Place::inLane)
                .thenComparingLong(place -> place.due().failure())
                .thenComparing(place -> place.due().since()));
        List<T> chosen = new ArrayList<>();
        for (Place<T> place : places) {
            if (place.inLane() <= maxPerLane && running.size() + chosen.size() < ceiling(place)) {
                chosen.add(place.due().message());
            }
        }
        return chosen;
    }

    private int ceiling(Place<?> place) {
        if (place.due().failure() > 0) {
            return maxInAll / 2;
        }
        return place.inLane() == 1 ? maxInAll : maxInAll * 3 / 4;
    }
}
