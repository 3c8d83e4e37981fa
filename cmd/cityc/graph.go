package main

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/diag"
)

func init() { commands = append(commands, graphCommand) }

// vertex is an action, or all the actions of a stage.
type vertex struct {
	label string
	needs []int // indices of other vertices
}

var graphFormats = map[string]func([]vertex){"text": printGraphText, "dot": printDOT, "mermaid": printMermaid}

func graphCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use:     "graph SPEC",
		Short:   "Print a build's graph as text, DOT or Mermaid",
		Example: "  cityc graph town.cue --format dot | dot -Tsvg > graph.svg",
		Args:    cobra.ExactArgs(1),
	}
	format := takesFormat(command, graphFormats)
	each := command.Flags().Bool("actions", false, "show every action, not one box for each stage")
	command.RunE = withActions(s, command, func(actions []compiler.Action) {
		groups := stagesOf(inStageOrder(actions))
		if *each {
			groups = slices.Chunk(inStageOrder(actions), 1)
		}
		format.chosen()(vertices(slices.Collect(groups)))
	})
	return command
}

// inStageOrder sorts a copy of the actions so that a stage follows those that lead to it.
func inStageOrder(actions []compiler.Action) []compiler.Action {
	needs, depths, stageDepths := map[string][]string{}, map[string]int{}, map[string]int{}
	for _, action := range actions {
		needs[action.Name()] = action.Needs
	}
	var depth func(name string) int
	depth = func(name string) int {
		if depths[name] == 0 {
			deepest := 0
			for _, need := range needs[name] {
				deepest = max(deepest, depth(need))
			}
			depths[name] = deepest + 1
		}
		return depths[name]
	}
	for _, action := range actions {
		stageDepths[action.Stage] = max(stageDepths[action.Stage], depth(action.Name()))
	}
	return slices.SortedStableFunc(slices.Values(actions), func(a, b compiler.Action) int {
		return cmp.Compare(stageDepths[a.Stage], stageDepths[b.Stage])
	})
}

// stagesOf yields each run of actions that share a stage.
func stagesOf(actions []compiler.Action) iter.Seq[[]compiler.Action] {
	return func(yield func([]compiler.Action) bool) {
		for start, end := 0, 0; start < len(actions); start = end {
			for end < len(actions) && actions[end].Stage == actions[start].Stage {
				end++
			}
			if !yield(actions[start:end]) {
				return
			}
		}
	}
}

func vertices(groups [][]compiler.Action) []vertex {
	groupOf := map[string]int{}
	for i, group := range groups {
		for _, action := range group {
			groupOf[action.Name()] = i
		}
	}
	all := make([]vertex, len(groups))
	for i, group := range groups {
		if all[i].label = diag.Printable(group[0].Name()); len(group) > 1 {
			all[i].label = fmt.Sprintf("%s ×%d", group[0].Stage, len(group))
		}
		for _, action := range group {
			for _, need := range action.Needs {
				if groupOf[need] != i {
					all[i].needs = append(all[i].needs, groupOf[need])
				}
			}
		}
		slices.Sort(all[i].needs)
		all[i].needs = slices.Compact(all[i].needs)
	}
	return all
}

func printGraphText(all []vertex) {
	for _, v := range all {
		line := v.label
		for i, need := range v.needs {
			line += [2]string{" ← ", ", "}[min(i, 1)] + all[need].label
		}
		fmt.Println(line)
	}
}

func printDOT(all []vertex) {
	fmt.Println("digraph city {\n  rankdir=LR\n  node [shape=box]")
	printVertices(all, "  n%d [label=\"%s\"]\n", "  n%d -> n%d\n", strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;"))
	fmt.Println("}")
}

func printMermaid(all []vertex) {
	fmt.Println("flowchart LR")
	printVertices(all, "  n%d[\"%s\"]\n", "  n%d --> n%d\n",
		strings.NewReplacer("#", "#35;", `"`, "#34;", "<", "#60;", ">", "#62;", "&", "#38;", "`", "#96;"))
}

func printVertices(all []vertex, vertexFormat, edgeFormat string, escape *strings.Replacer) {
	for i, v := range all {
		fmt.Printf(vertexFormat, i, escape.Replace(v.label))
		for _, need := range v.needs {
			fmt.Printf(edgeFormat, need, i)
		}
	}
}
