package playback

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

// wanderers has paths of 12 segments that last about 90 s in all.
func wanderers(agents int, duration float64, loop bool) *Crowd {
	random := rand.New(rand.NewPCG(1, 2))
	crowd := &Crowd{Format: Format, Duration: duration, Loop: loop}
	for range agents {
		path := [][4]float64{{duration * random.Float64()}}
		for i := range 12 {
			path = append(path, [4]float64{path[i][0] + 1 + 13*random.Float64(), random.Float64(), random.Float64(), random.Float64()})
		}
		crowd.Agents = append(crowd.Agents, Agent{path})
	}
	return crowd
}

// posesAt is the plain way that the manual describes.
func posesAt(crowd *Crowd, time float64) map[[2]int32][3]float64 {
	poses, laps := map[[2]int32][3]float64{}, 1
	if crowd.Loop {
		time, laps = time-math.Floor(time/crowd.Duration)*crowd.Duration, 20
	}
	for i, agent := range crowd.Agents {
		for lap := range laps {
			for k, t := 1, time+float64(lap)*crowd.Duration; k < len(agent.Path); k++ {
				if a, b := agent.Path[k-1], agent.Path[k]; a[0] <= t && t < b[0] {
					s := (t - a[0]) / (b[0] - a[0])
					poses[[2]int32{int32(i), int32(lap)}] = [3]float64{a[1] + s*(b[1]-a[1]), a[2] + s*(b[2]-a[2]), a[3] + s*(b[3]-a[3])}
				}
			}
		}
	}
	return poses
}

func TestPlayerAgreesWithPlainInterpolation(t *testing.T) {
	for _, loop := range []bool{true, false} {
		crowd := wanderers(40, 30, loop)
		player := NewPlayer(crowd)
		for _, time := range []float64{0, 0.02, 5, 5, 29.99, 30, 30.01, 12, -4, 75, 110, 1000} {
			want, got := posesAt(crowd, time), player.At(time)
			if len(got) != len(want) {
				t.Fatalf("loop %t at %v s: %d agents, want %d", loop, time, len(got), len(want))
			}
			for _, pose := range got {
				if at := want[[2]int32{pose.Agent, pose.Lap}]; math.Abs(pose.X-at[0])+math.Abs(pose.Y-at[1])+math.Abs(pose.Z-at[2]) > 1e-9 {
					t.Fatalf("loop %t at %v s: %+v, want %v", loop, time, pose, at)
				}
			}
		}
	}
}

func TestPlayingDoesNotAllocate(t *testing.T) {
	crowd := wanderers(200, 30, true)
	players := []*Player{NewPlayer(crowd), NewPlayer(crowd)}
	if allocations := testing.AllocsPerRun(1, func() {
		for time := 0.0; time < 70; time += 0.1 {
			players[0].At(time)
		}
		players = players[1:]
	}); allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
}

var malformed = []string{
	`{"format":1,"duration":10,"agents":[`,
	`{"format":2,"duration":10}`,
	`{"format":1}`,
	`{"format":1,"duration":10,"agents":[{"path":[[0,0,0,0]]}]}`,
	`{"format":1,"duration":10,"agents":[{"path":[[1,0,0,0],[1,1,0,0]]}]}`,
	`{"format":1,"duration":10,"loop":true,"agents":[{"path":[[10,0,0,0],[11,1,0,0]]}]}`,
	`{"format":1,"duration":10,"loop":true,"agents":[{"path":[[0,0,0,0],[1e30,1,0,0]]}]}`,
}

func TestMalformedFilesAreRefused(t *testing.T) {
	for _, file := range malformed {
		if _, err := Read(strings.NewReader(file)); !errors.Is(err, ErrMalformed) {
			t.Errorf("%s: got %v", file, err)
		}
	}
}

func FuzzWhatIsReadCanBePlayed(f *testing.F) {
	f.Add(`{"format":1,"duration":10,"loop":true,"agents":[{"path":[[3,0,0,0],[9,1,0,0],[31,1,5,0]]}]}`, 4.0)
	for _, file := range malformed {
		f.Add(file, 0.0)
	}
	f.Fuzz(func(t *testing.T, file string, time float64) {
		if crowd, err := Read(strings.NewReader(file)); err == nil {
			for _, pose := range NewPlayer(crowd).At(time) {
				if int(pose.Agent) >= len(crowd.Agents) {
					t.Fatalf("no such agent: %+v", pose)
				}
			}
		}
	})
}

func Example() {
	crowd, err := Read(strings.NewReader(`{"format":1,"duration":10,"agents":[{"path":[[0,0,0,0],[10,15,0,0]]}]}`))
	if err != nil {
		panic(err)
	}
	for _, pose := range NewPlayer(crowd).At(2) {
		fmt.Println(pose.Agent, pose.X, pose.Y)
	}
	// Output: 0 3 0
}

// BenchmarkStep plays about 5,000 agents at 60 steps a second.
func BenchmarkStep(b *testing.B) {
	player, time, poses := NewPlayer(wanderers(6700, 120, true)), 0.0, 0
	for b.Loop() {
		time += 1.0 / 60
		poses += len(player.At(time))
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(poses), "ns/agent")
}
