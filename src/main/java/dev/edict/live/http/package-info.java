/** The HTTP API: sign-in, limits, routes and their OpenAPI description. */
@NullMarked
package dev.edict.live.http;

import org.jspecify.annotations.NullMarked;
