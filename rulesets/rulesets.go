// Package rulesets embeds the built-in rule sets.
package rulesets

import "embed"

// Files holds NAME.yaml for each built-in set, and catalogue/CALL.yaml for each global constraint.
//
//go:embed *.yaml catalogue/*.yaml
var Files embed.FS
