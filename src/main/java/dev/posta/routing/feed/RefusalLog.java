package dev.posta.routing.feed;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs what a door turns away. A sender in a loop must not fill the disk, so it has a ration. */
public final class RefusalLog {
  private static final Logger LOG = LoggerFactory.getLogger(RefusalLog.class);
  private static final int LINES = 20;
  private static final Duration PERIOD = Duration.ofMinutes(1);

  private final Position door;
  private long since = System.nanoTime();
  private long count;

  public RefusalLog(String door) {
    this.door = Position.of(door);
  }

  public void add(Problem problem) {
    add(problem, door);
  }

  synchronized void add(Problem problem, Position position) {
    if (System.nanoTime() - since > PERIOD.toNanos()) {
      if (count > LINES) {
        LOG.warn("{}: {} more refusals were not logged", door, count - LINES);
      }
      since = System.nanoTime();
      count = 0;
    }
    if (++count <= LINES) {
      LOG.warn("{}", problem.at(position));
    }
  }
}
