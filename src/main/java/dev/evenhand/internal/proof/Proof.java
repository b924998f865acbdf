package dev.evenhand.internal.proof;

import java.util.List;

/** A claim, and the steps that close every case of it. */
public record Proof(Claim claim, List<Step> steps) {}
