package dev.evenhand.internal.result;

import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.ShareEvidence;
import java.util.List;
import java.util.Optional;

/** The shares and the Nash optimum of an instance, from an earlier call. Chores have no Nash optimum. */
public record KnownOptima(List<ShareEvidence> shares, Optional<NashEvidence> nash) {}
