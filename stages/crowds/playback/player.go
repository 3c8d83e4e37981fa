package playback

import (
	"cmp"
	"math"
	"slices"
)

// Pose is where an agent is at one moment.
type Pose struct {
	Agent   int32 // its place in Crowd.Agents
	Lap     int32 // how many loops ago it set out; a long path is walked by several at once
	X, Y, Z float64
	VX, VY  float64 // metres a second; an agent faces this way
}

// Player gives the poses of a crowd at any time. It is for one goroutine; several may share a Crowd.
type Player struct {
	crowd   *Crowd
	walks   []walk // by start
	next    int    // the first walk that has not started
	time    float64
	poses   []Pose
	motions []motion // of each pose
}

// walk is one lap's part of a path, with its times counted from the start of that lap.
type walk struct {
	agent, lap int32
	start, end float64
}

// motion is the segment that an agent is on.
type motion struct {
	x, y, z, vz  float64 // where the segment starts, and how fast it climbs
	since, until float64
	point        int // the end of the segment in the path
}

// NewPlayer makes room for the most agents that are ever present. The crowd
// must be as Read returns it, and must not change afterwards.
func NewPlayer(crowd *Crowd) *Player {
	p := &Player{crowd: crowd, time: math.Inf(-1)}
	for i, agent := range crowd.Agents {
		start, end := agent.Path[0][0], agent.Path[len(agent.Path)-1][0]
		for lap := 0; lap == 0 || crowd.Loop && float64(lap)*crowd.Duration < end; lap++ {
			before := float64(lap) * crowd.Duration
			p.walks = append(p.walks, walk{int32(i), int32(lap), start - before, end - before})
		}
	}
	slices.SortStableFunc(p.walks, func(a, b walk) int { return cmp.Compare(a.start, b.start) })
	most := mostAtOnce(p.walks)
	p.poses, p.motions = make([]Pose, 0, most), make([]motion, 0, most)
	return p
}

func mostAtOnce(walks []walk) int {
	ends := make([]float64, len(walks))
	for i, w := range walks {
		ends[i] = w.end
	}
	slices.Sort(ends)
	most, ended := 0, 0
	for i, w := range walks {
		for ends[ended] < w.start {
			ended++
		}
		most = max(most, i+1-ended)
	}
	return most
}

// At returns the agents present at a time, in no fixed order. The next call
// overwrites them, and they must not be changed. A later time than the last
// costs one step for each agent; an earlier one replays the paths from their start.
func (p *Player) At(seconds float64) []Pose {
	if p.crowd.Loop {
		seconds -= math.Floor(seconds/p.crowd.Duration) * p.crowd.Duration
	}
	if !(seconds >= p.time) {
		p.next, p.poses, p.motions = 0, p.poses[:0], p.motions[:0]
	}
	p.time = seconds
	p.move(0)
	present := len(p.poses)
	for ; p.next < len(p.walks) && p.walks[p.next].start <= seconds; p.next++ {
		if w := p.walks[p.next]; w.end > seconds {
			p.poses, p.motions = append(p.poses, Pose{Agent: w.agent, Lap: w.lap}), append(p.motions, motion{until: w.start})
		}
	}
	p.move(present)
	return p.poses
}

// move brings the poses from one on up to the player's time, and removes those who have left.
func (p *Player) move(first int) {
	poses, motions, time := p.poses, p.motions[:len(p.poses)], p.time
	for i := first; i < len(poses); {
		pose, m := &poses[i], &motions[i]
		if time >= m.until && !p.turn(pose, m) {
			last := len(poses) - 1
			*pose, *m, poses, motions = poses[last], motions[last], poses[:last], motions[:last]
			continue
		}
		elapsed := time - m.since
		pose.X, pose.Y, pose.Z = m.x+pose.VX*elapsed, m.y+pose.VY*elapsed, m.z+m.vz*elapsed
		i++
	}
	p.poses, p.motions = poses, motions
}

// turn puts an agent on the segment that it has reached. It is false when the path has ended.
func (p *Player) turn(pose *Pose, m *motion) bool {
	path, before := p.crowd.Agents[pose.Agent].Path, float64(pose.Lap)*p.crowd.Duration
	for m.point++; m.point < len(path); m.point++ {
		if from, to := &path[m.point-1], &path[m.point]; to[0]-before > p.time {
			rate := 1 / (to[0] - from[0])
			pose.VX, pose.VY = (to[1]-from[1])*rate, (to[2]-from[2])*rate
			*m = motion{from[1], from[2], from[3], (to[3] - from[3]) * rate, from[0] - before, to[0] - before, m.point}
			return true
		}
	}
	return false
}
