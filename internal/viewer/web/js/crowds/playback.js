// Says where a crowd's agents are at any time. docs/crowds.md describes the file.

/**
 * @typedef {[time: number, east: number, north: number, up: number]} Waypoint
 * @typedef {{duration: number, loop: boolean, radius: number, length?: number, agents: {path: Waypoint[]}[]}} CrowdFile
 * @typedef {{agent: number, east: number, north: number, up: number, heading: number, climb: number, walked: number}} AgentPose
 */

const turnSeconds = 0.3; // an agent faces along its path from this long ago to this long ahead

export class Playback {
  /** Each agent's waypoints end to end, with the metres walked as a fifth figure. */
  #paths;

  /** @param {CrowdFile} file */
  constructor({ duration, loop, agents }) {
    this.loop = loop;
    this.#paths = agents.map(({ path }) => {
      let walked = 0;
      return Float64Array.from(path.flatMap((point, i) => {
        if (i > 0) walked += Math.hypot(point[1] - path[i - 1][1], point[2] - path[i - 1][2]);
        return [...point, walked];
      }));
    });
    /** Seconds until it repeats, or until the last agent has left. */
    this.duration = loop ? duration : this.#paths.reduce((latest, path) => Math.max(latest, path[path.length - 5]), duration);
  }

  /**
   * Visits the agents that are present. The pose is overwritten after each call.
   * @param {number} seconds
   * @param {(east: number, north: number, up: number) => boolean} matters Whether an agent there is worth a visit.
   * @param {(pose: AgentPose) => void} visit
   */
  at(seconds, matters, visit) {
    const [now, behind, ahead] = [new Float64Array(5), new Float64Array(5), new Float64Array(5)];
    const pose = { agent: 0, east: 0, north: 0, up: 0, heading: 0, climb: 0, walked: 0 };
    this.#paths.forEach((path, agent) => {
      // In a loop, a path that outlasts the duration is walked by several at once.
      for (let time = this.loop ? seconds % this.duration : seconds; time < path[path.length - 5]; time += this.loop ? this.duration : Infinity) {
        if (time < path[0]) continue;
        sample(path, time, now);
        if (!matters(now[1], now[2], now[3])) continue;
        sample(path, time - turnSeconds, behind);
        sample(path, time + turnSeconds, ahead);
        [pose.agent, pose.east, pose.north, pose.up, pose.walked] = [agent, now[1], now[2], now[3], now[4]];
        pose.heading = Math.atan2(ahead[1] - behind[1], ahead[2] - behind[2]);
        pose.climb = (ahead[3] - behind[3]) / Math.max(2, ahead[4] - behind[4]); // over a shorter run, a kerb would pass for a slope
        visit(pose);
      }
    });
  }
}

/**
 * @param {Float64Array} path
 * @param {number} time
 * @param {Float64Array} into
 */
function sample(path, time, into) {
  let [low, high] = [0, path.length / 5 - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (path[5 * middle] <= time) low = middle;
    else high = middle;
  }
  const share = Math.max(0, Math.min(1, (time - path[5 * low]) / (path[5 * high] - path[5 * low])));
  for (let i = 1; i < 5; i++) into[i] = path[5 * low + i] + share * (path[5 * high + i] - path[5 * low + i]);
}
