package crowds

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"image/png"
	"math"
	"slices"
	"sort"
	"testing"

	"github.com/cityc/cityc/internal/crowdtest"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
	"github.com/cityc/cityc/stages/crowds/playback"
)

// Engines depend on these very bytes. A change to them needs a new playback.Format.
func TestTheFileIsAsDocumented(t *testing.T) {
	p := params.Crowd{Radius: 0.9, Length: 4.4, Speed: [2]float64{2, 13}, Duration: 60, Loop: true}
	file := run(t, File, p, stage.Value("legs", legs.Set{Group: tubes.Group{Paths: []tubes.Path{
		{{T: 59999, At: geom.At(1, 2)}, {T: 70000, At: geom.At(-40.001, 2), Z: -120}},
		{{T: 0, At: geom.At(0, 0), Z: 5000}, {T: 1500, At: geom.At(0, 9), Z: 5250}},
	}}})).Outputs["json"]
	const want = `{"format":1,"radius":0.9,"length":4.4,"speed":[2,13],"duration":60,"loop":true,"agents":[
{"path":[[0,0,0,5],[1.5,0,9,5.25]]},
{"path":[[59.999,1,2,0],[70,-40.001,2,-0.12]]}
]}
`
	if string(file) != want {
		t.Errorf("got\n%s", file)
	}
}

// playGLB plays a file as the glTF specification says, and returns each node's translation, rotation and scale.
func playGLB(t *testing.T, glb []byte, time float64) map[int]map[string][]float64 {
	var doc struct {
		Animations []struct {
			Channels []struct {
				Sampler int
				Target  struct {
					Node int
					Path string
				}
			}
			Samplers []struct {
				Input, Output int
				Interpolation string
			}
		}
		Accessors   []struct{ BufferView, ByteOffset, Count int }
		BufferViews []struct{ ByteOffset int }
	}
	size := int(binary.LittleEndian.Uint32(glb[12:]))
	if err := json.Unmarshal(glb[20:20+size], &doc); err != nil {
		t.Fatal(err)
	}
	number := func(accessor, index int) float64 {
		a := doc.Accessors[accessor]
		return float64(math.Float32frombits(binary.LittleEndian.Uint32(glb[28+size+doc.BufferViews[a.BufferView].ByteOffset+a.ByteOffset+4*index:])))
	}
	nodes := map[int]map[string][]float64{}
	for _, channel := range doc.Animations[0].Channels {
		keys, width := doc.Animations[0].Samplers[channel.Sampler], map[string]int{"translation": 3, "rotation": 4, "scale": 3}[channel.Target.Path]
		count := doc.Accessors[keys.Input].Count
		after := sort.Search(count, func(i int) bool { return number(keys.Input, i) > time })
		from, to, share := max(0, after-1), min(count-1, after), 0.0
		if from != to && keys.Interpolation != "STEP" {
			share = (time - number(keys.Input, from)) / (number(keys.Input, to) - number(keys.Input, from))
		}
		if nodes[channel.Target.Node] == nil {
			nodes[channel.Target.Node] = map[string][]float64{}
		}
		for i := range width {
			value := (1-share)*number(keys.Output, width*from+i) + share*number(keys.Output, width*to+i)
			nodes[channel.Target.Node][channel.Target.Path] = append(nodes[channel.Target.Node][channel.Target.Path], value)
		}
	}
	return nodes
}

// stroll is a thin crowd whose walks outlast its duration.
func stroll(t *testing.T, loop bool) (params.Crowd, stage.Input, *playback.Player) {
	p := plaza(40, 12)
	p.Headcount, p.Loop = params.Headcount{Agents: 30}, loop
	planned := run(t, Area, p)
	return p.Crowd, passOn(planned, "legs"), playback.NewPlayer(crowdtest.Read(t, fileOf(t, p.Crowd, planned)))
}

func TestTheAnimationPlaysWhatTheFileHolds(t *testing.T) {
	for _, loop := range []bool{true, false} {
		p, planned, player := stroll(t, loop)
		glb := run(t, Animation, p, planned).Outputs["glb"]
		for _, time := range []float64{0.0005, 3.2505, 7.7775, 11.9995} {
			poses, shown := player.At(time), 0
			for _, node := range playGLB(t, glb, time) {
				if node["scale"][0] == 0 {
					continue
				}
				at, turn := node["translation"], node["rotation"]
				ahead := geom.Vec{Y: 1}.Rotate(2 * math.Atan2(turn[1], turn[3]))
				if shown++; !slices.ContainsFunc(poses, func(pose playback.Pose) bool {
					return math.Abs(pose.X-at[0])+math.Abs(pose.Y+at[2]) < 0.005 && ahead.Dot(geom.Vec{X: pose.VX, Y: pose.VY}.Unit()) > 0.99
				}) {
					t.Fatalf("loop %t at %v s: the file has nobody at %v who faces %v", loop, time, at, ahead)
				}
			}
			if shown != len(poses) || time > 3 && shown == 0 {
				t.Errorf("loop %t at %v s: %d figures for %d agents", loop, time, shown, len(poses))
			}
		}
	}
}

func TestThePictureMarksEachAgent(t *testing.T) {
	p, planned, player := stroll(t, true)
	picture, err := png.Decode(bytes.NewReader(run(t, Picture, params.CrowdPicture{Crowd: p, Frame: box(-30, -30, 30, 30)}, planned).Outputs["png"]))
	if err != nil {
		t.Fatal(err)
	}
	dark := func(x, y float64) bool {
		scale := float64(picture.Bounds().Dx()) / 60
		red, green, blue, _ := picture.At(int((30+x)*scale), int((30-y)*scale)).RGBA()
		return max(red, green, blue) < 0x2000
	}
	for _, pose := range player.At(p.Duration / 2) {
		if !dark(pose.X, pose.Y) || dark(pose.X, 25) {
			t.Fatalf("%+v is not marked", pose)
		}
	}
}

func TestAStillHoldsThoseWhoCanBeMadeOut(t *testing.T) {
	p, planned, player := stroll(t, true)
	poses := player.At(p.Duration / 2)
	figures := func(camera geom.Vec3) int {
		scene := render.Scene{Width: 640, Height: 360, Camera: render.Camera{Position: camera, FOV: 45}}
		still, err := stage.OutputMesh(run(t, Still, p, planned, stage.Value("scene", scene)), "mesh")
		if err != nil {
			t.Fatal(err)
		}
		return figuresIn(t, still, poses)
	}
	near, within, far := figures(geom.Vec3{Y: -40, Z: 10}), figures(geom.Vec3{X: poses[0].X, Y: poses[0].Y, Z: 1.7}), figures(geom.Vec3{Y: -400, Z: 10})
	if near != len(poses) || within >= near || within < near/2 || far != 0 {
		t.Errorf("of %d agents, %d show from nearby, %d from among them and %d from afar", len(poses), near, within, far)
	}
}

// figuresIn counts the poses that have a head over them, and fails if a vertex is away from all.
func figuresIn(t *testing.T, still mesh.Mesh, poses []playback.Pose) int {
	heads := map[int]bool{}
	for _, primitive := range still.Primitives {
		for _, vertex := range primitive.Indices {
			at := still.Origin.Add(primitive.Position(vertex))
			owner := slices.IndexFunc(poses, func(pose playback.Pose) bool { return at.Flat().Sub(geom.Vec{X: pose.X, Y: pose.Y}).Len() < 0.45 })
			if owner < 0 {
				t.Fatalf("nobody is at %v", at)
			} else if at.Z > 1.7 {
				heads[owner] = true
			}
		}
	}
	return len(heads)
}
