/** The HTTP API and the page that it serves. */
@NullMarked
package dev.evenhand.internal.web;

import org.jspecify.annotations.NullMarked;
