package dev.portero.adapters.http.pages;

import java.util.List;

/**
 * What the pages know of the deployment. All of it is public.
 *
 * @param groups the groups of pages that are on, with {@code inbox} for the development inbox
 */
public record Site(
        String product, List<String> groups, List<String> apis, boolean registrationOpen, boolean passwordless) {}
