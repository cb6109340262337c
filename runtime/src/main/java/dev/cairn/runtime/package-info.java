/**
 * Opens a {@code .cairn} file and answers shortest-path queries. Most programs need three classes: a {@link RouteIndex}
 * is the opened file, a {@link Router} asks it, and a {@link Route} takes the path. {@link Request} adds options,
 * {@link Overlay} changes the map at query time, and {@link RoadMap} routes between longitudes and latitudes.
 *
 * <p>The unit of a length depends on the map. On a grid, a straight step between two cells of cost 1 is 1 long;
 * multiply by {@link WorldFrame#resolution} for metres. On a graph it is the unit of the arcs' weights. On roads a
 * length is a time: <em>milliseconds</em> through a {@link Router}, and <em>seconds</em> through a {@link RoadMap}.
 *
 * <p>{@link Search}, and the methods that say "for research", serve comparisons with the papers that Cairn implements.
 * No other program needs them.
 */
@NullMarked
package dev.cairn.runtime;

import org.jspecify.annotations.NullMarked;
