//go:build ignore

// Reads a JSON list of go.mod texts, and prints what the go command's own parser makes of each.
// The test builds it with the copy of golang.org/x/mod that ships in GOROOT.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"

	"golang.org/x/mod/modfile"
)

// facts is nil for a file that Go refuses.
func facts(text string) []string {
	file, err := modfile.Parse("go.mod", []byte(text), nil)
	if err != nil {
		return nil
	}
	lines := []string{}
	add := func(format string, values ...any) { lines = append(lines, fmt.Sprintf(format, values...)) }
	if file.Module != nil {
		add("module %s %s", file.Module.Mod.Path, strings.TrimSpace(file.Module.Deprecated))
	}
	if file.Go != nil {
		add("go %s", file.Go.Version)
	}
	for _, r := range file.Require {
		add("require %s %s %t", r.Mod.Path, r.Mod.Version, r.Indirect)
	}
	for _, e := range file.Exclude {
		add("exclude %s %s", e.Mod.Path, e.Mod.Version)
	}
	for _, r := range file.Replace {
		add("replace %s %s %s %s", r.Old.Path, r.Old.Version, r.New.Path, r.New.Version)
	}
	for _, i := range file.Ignore {
		add("ignore %s", i.Path)
	}
	return lines
}

func main() {
	var texts []string
	if err := json.NewDecoder(os.Stdin).Decode(&texts); err != nil {
		panic(err)
	}
	var answers [][]string
	for _, text := range texts {
		answers = append(answers, facts(text))
	}
	json.NewEncoder(os.Stdout).Encode(answers)
}
