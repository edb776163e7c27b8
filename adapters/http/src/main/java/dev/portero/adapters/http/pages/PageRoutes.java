package dev.portero.adapters.http.pages;

import static io.helidon.http.Method.GET;

import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The pages that are on. None reads its query, so opening a mailed link spends nothing. */
final class PageRoutes implements Routes {
    /** The path of each mailed link, and the APIs that can redeem it. */
    private static final Map<String, List<String>> LINKS = Map.of(
            "/verify-email", List.of("v1", "unimaps"),
            "/confirm-account", List.of("v1", "jwt"),
            "/recover-password", List.of("v1", "jwt", "unimaps", "airguide"),
            "/confirm-email", List.of("v1", "jwt"),
            "/confirm-recovery-email", List.of("v1", "unimaps"),
            "/sign-in", List.of("v1"));

    private final PagesApi.Site site;
    private final Map<String, Reply> rendered = new ConcurrentHashMap<>();

    PageRoutes(PagesApi.Site site) {
        this.site = site;
    }

    @Override
    public List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(page("/", "home")));
        Stream.of("admin", "account", "docs")
                .filter(site.groups()::contains)
                .forEach(group -> routes.addAll(List.of(page("/" + group, group), withSlash(group))));
        if (site.apis().containsAll(List.of("v1", "oidc"))) {
            routes.add(page(PagesApi.AUTHORIZE_PAGE, "authorize"));
        }
        Optional.ofNullable(site.captcha())
                .ifPresent(
                        widget -> routes.add(Route.open(GET, "/captcha", request -> Shell.captchaFrame(site, widget))));
        if (site.groups().contains("links")) {
            LINKS.forEach((path, apis) -> {
                if (apis.stream().anyMatch(site.apis()::contains)) {
                    routes.add(page(path, "links"));
                }
            });
        }
        return routes;
    }

    /** People type the final slash, under which the page's relative links would break. */
    private static Route withSlash(String group) {
        return Route.open(GET, "/" + group + "/", request -> Reply.empty(308, Map.of("Location", "../" + group)));
    }

    private Route page(String path, String page) {
        return Route.open(GET, path, request -> rendered.computeIfAbsent(path, key -> Shell.render(site, path, page)));
    }
}
