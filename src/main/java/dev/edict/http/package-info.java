/** The HTTP API: sign-in, limits, routes and their OpenAPI description. */
@NullMarked
package dev.edict.http;

import org.jspecify.annotations.NullMarked;
