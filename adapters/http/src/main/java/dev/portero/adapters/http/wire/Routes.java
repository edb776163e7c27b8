package dev.portero.adapters.http.wire;

import java.util.List;

/** A group of an API's routes. */
public interface Routes {
    List<Route> routes();
}
