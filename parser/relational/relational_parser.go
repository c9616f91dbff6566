// Code generated from Relational.g4 by ANTLR 4.13.1. DO NOT EDIT.

package relational // Relational
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type RelationalParser struct {
	*antlr.BaseParser
}

var RelationalParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func relationalParserInit() {
	staticData := &RelationalParserStaticData
	staticData.LiteralNames = []string{
		"", "'include'", "'dom'", "','", "'cst'", "'var'", "'define'", "'='",
		"'('", "')'", "':'", "'\\u2208'", "'solve'", "'minimise'", "'minimize'",
		"'maximise'", "'maximize'", "'such'", "'that'", "'<=>'", "'=>'", "'<='",
		"'\\/'", "'/\\'", "'not'", "'forall'", "'!='", "'<>'", "'<'", "'=<'",
		"'>'", "'>='", "'\\u2209'", "'['", "']'", "'->'", "'+>'", "'#'", "'..'",
		"'+'", "'-'", "'*'", "'/'", "'%'", "'abs'", "'card'", "'true'", "'false'",
		"'exists'", "'count'", "'sum'", "'if'", "'endif'", "'|'", "'{'", "'}'",
		"'then'", "'elseif'", "'else'", "'&'", "", "", "", "", "", "", "';'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "ID", "INTEGER", "DECIMAL", "QUOTED",
		"STRING", "SYMBOL", "SEMICOLON", "SPACE", "LINE_COMMENT", "BLOCK_COMMENT",
	}
	staticData.RuleNames = []string{
		"model", "library", "declaration", "parameters", "group", "item", "goal",
		"expr", "implication", "disjunction", "conjunction", "literal", "relation",
		"membership", "cartesian", "subsets", "arrow", "interval", "addition",
		"product", "factor", "branches", "generators", "generator", "name",
		"word",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 69, 403, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 1, 0,
		5, 0, 54, 8, 0, 10, 0, 12, 0, 57, 9, 0, 1, 0, 1, 0, 1, 0, 1, 1, 5, 1, 63,
		8, 1, 10, 1, 12, 1, 66, 9, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 5, 2, 76, 8, 2, 10, 2, 12, 2, 79, 9, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5,
		2, 85, 8, 2, 10, 2, 12, 2, 88, 9, 2, 1, 2, 1, 2, 1, 2, 3, 2, 93, 8, 2,
		1, 2, 1, 2, 1, 2, 3, 2, 98, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 104, 8,
		3, 10, 3, 12, 3, 107, 9, 3, 3, 3, 109, 8, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1,
		4, 5, 4, 116, 8, 4, 10, 4, 12, 4, 119, 9, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1,
		5, 1, 5, 3, 5, 127, 8, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 3,
		6, 136, 8, 6, 3, 6, 138, 8, 6, 1, 7, 1, 7, 1, 7, 5, 7, 143, 8, 7, 10, 7,
		12, 7, 146, 9, 7, 1, 8, 1, 8, 1, 8, 5, 8, 151, 8, 8, 10, 8, 12, 8, 154,
		9, 8, 1, 9, 1, 9, 1, 9, 5, 9, 159, 8, 9, 10, 9, 12, 9, 162, 9, 9, 1, 10,
		1, 10, 1, 10, 5, 10, 167, 8, 10, 10, 10, 12, 10, 170, 9, 10, 1, 11, 1,
		11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11,
		183, 8, 11, 1, 11, 1, 11, 3, 11, 187, 8, 11, 3, 11, 189, 8, 11, 1, 12,
		1, 12, 1, 13, 1, 13, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14, 199, 8, 14, 10,
		14, 12, 14, 202, 9, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 3, 15, 209,
		8, 15, 1, 16, 1, 16, 1, 16, 1, 16, 3, 16, 215, 8, 16, 1, 16, 3, 16, 218,
		8, 16, 1, 16, 3, 16, 221, 8, 16, 1, 16, 3, 16, 224, 8, 16, 1, 17, 1, 17,
		1, 17, 3, 17, 229, 8, 17, 1, 18, 1, 18, 1, 18, 5, 18, 234, 8, 18, 10, 18,
		12, 18, 237, 9, 18, 1, 19, 1, 19, 1, 19, 5, 19, 242, 8, 19, 10, 19, 12,
		19, 245, 9, 19, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20,
		1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 4, 20, 263, 8,
		20, 11, 20, 12, 20, 264, 3, 20, 267, 8, 20, 1, 20, 1, 20, 1, 20, 1, 20,
		1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1,
		20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 4, 20, 292,
		8, 20, 11, 20, 12, 20, 293, 1, 20, 1, 20, 3, 20, 298, 8, 20, 3, 20, 300,
		8, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 5, 20, 308, 8, 20, 10,
		20, 12, 20, 311, 9, 20, 3, 20, 313, 8, 20, 1, 20, 1, 20, 1, 20, 1, 20,
		1, 20, 1, 20, 1, 20, 5, 20, 322, 8, 20, 10, 20, 12, 20, 325, 9, 20, 1,
		20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 4, 20, 333, 8, 20, 11, 20, 12, 20,
		334, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 3, 20, 343, 8, 20, 3, 20,
		345, 8, 20, 3, 20, 347, 8, 20, 1, 20, 3, 20, 350, 8, 20, 1, 21, 1, 21,
		1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 5, 21, 360, 8, 21, 10, 21, 12,
		21, 363, 9, 21, 1, 21, 1, 21, 3, 21, 367, 8, 21, 1, 22, 1, 22, 1, 22, 5,
		22, 372, 8, 22, 10, 22, 12, 22, 375, 9, 22, 1, 22, 1, 22, 3, 22, 379, 8,
		22, 1, 23, 1, 23, 1, 23, 4, 23, 384, 8, 23, 11, 23, 12, 23, 385, 1, 23,
		1, 23, 1, 23, 3, 23, 391, 8, 23, 1, 23, 1, 23, 1, 23, 1, 24, 1, 24, 1,
		24, 3, 24, 399, 8, 24, 1, 25, 1, 25, 1, 25, 0, 0, 26, 0, 2, 4, 6, 8, 10,
		12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46,
		48, 50, 0, 14, 1, 0, 4, 5, 1, 0, 10, 11, 1, 0, 13, 16, 1, 0, 20, 21, 2,
		0, 7, 7, 26, 31, 2, 0, 11, 11, 32, 32, 1, 0, 35, 37, 1, 0, 35, 36, 1, 0,
		39, 40, 1, 0, 41, 43, 2, 0, 40, 40, 44, 45, 2, 0, 46, 47, 61, 64, 2, 0,
		3, 3, 23, 23, 6, 0, 1, 1, 6, 6, 17, 18, 51, 52, 56, 58, 60, 60, 442, 0,
		55, 1, 0, 0, 0, 2, 64, 1, 0, 0, 0, 4, 97, 1, 0, 0, 0, 6, 99, 1, 0, 0, 0,
		8, 112, 1, 0, 0, 0, 10, 123, 1, 0, 0, 0, 12, 137, 1, 0, 0, 0, 14, 139,
		1, 0, 0, 0, 16, 147, 1, 0, 0, 0, 18, 155, 1, 0, 0, 0, 20, 163, 1, 0, 0,
		0, 22, 188, 1, 0, 0, 0, 24, 190, 1, 0, 0, 0, 26, 192, 1, 0, 0, 0, 28, 194,
		1, 0, 0, 0, 30, 203, 1, 0, 0, 0, 32, 223, 1, 0, 0, 0, 34, 225, 1, 0, 0,
		0, 36, 230, 1, 0, 0, 0, 38, 238, 1, 0, 0, 0, 40, 349, 1, 0, 0, 0, 42, 351,
		1, 0, 0, 0, 44, 368, 1, 0, 0, 0, 46, 380, 1, 0, 0, 0, 48, 398, 1, 0, 0,
		0, 50, 400, 1, 0, 0, 0, 52, 54, 3, 4, 2, 0, 53, 52, 1, 0, 0, 0, 54, 57,
		1, 0, 0, 0, 55, 53, 1, 0, 0, 0, 55, 56, 1, 0, 0, 0, 56, 58, 1, 0, 0, 0,
		57, 55, 1, 0, 0, 0, 58, 59, 3, 12, 6, 0, 59, 60, 5, 0, 0, 1, 60, 1, 1,
		0, 0, 0, 61, 63, 3, 4, 2, 0, 62, 61, 1, 0, 0, 0, 63, 66, 1, 0, 0, 0, 64,
		62, 1, 0, 0, 0, 64, 65, 1, 0, 0, 0, 65, 67, 1, 0, 0, 0, 66, 64, 1, 0, 0,
		0, 67, 68, 5, 0, 0, 1, 68, 3, 1, 0, 0, 0, 69, 70, 5, 1, 0, 0, 70, 98, 5,
		64, 0, 0, 71, 72, 5, 2, 0, 0, 72, 77, 3, 10, 5, 0, 73, 74, 5, 3, 0, 0,
		74, 76, 3, 10, 5, 0, 75, 73, 1, 0, 0, 0, 76, 79, 1, 0, 0, 0, 77, 75, 1,
		0, 0, 0, 77, 78, 1, 0, 0, 0, 78, 98, 1, 0, 0, 0, 79, 77, 1, 0, 0, 0, 80,
		81, 7, 0, 0, 0, 81, 86, 3, 8, 4, 0, 82, 83, 5, 3, 0, 0, 83, 85, 3, 8, 4,
		0, 84, 82, 1, 0, 0, 0, 85, 88, 1, 0, 0, 0, 86, 84, 1, 0, 0, 0, 86, 87,
		1, 0, 0, 0, 87, 98, 1, 0, 0, 0, 88, 86, 1, 0, 0, 0, 89, 90, 5, 6, 0, 0,
		90, 92, 3, 48, 24, 0, 91, 93, 3, 6, 3, 0, 92, 91, 1, 0, 0, 0, 92, 93, 1,
		0, 0, 0, 93, 94, 1, 0, 0, 0, 94, 95, 5, 7, 0, 0, 95, 96, 3, 14, 7, 0, 96,
		98, 1, 0, 0, 0, 97, 69, 1, 0, 0, 0, 97, 71, 1, 0, 0, 0, 97, 80, 1, 0, 0,
		0, 97, 89, 1, 0, 0, 0, 98, 5, 1, 0, 0, 0, 99, 108, 5, 8, 0, 0, 100, 105,
		3, 48, 24, 0, 101, 102, 5, 3, 0, 0, 102, 104, 3, 48, 24, 0, 103, 101, 1,
		0, 0, 0, 104, 107, 1, 0, 0, 0, 105, 103, 1, 0, 0, 0, 105, 106, 1, 0, 0,
		0, 106, 109, 1, 0, 0, 0, 107, 105, 1, 0, 0, 0, 108, 100, 1, 0, 0, 0, 108,
		109, 1, 0, 0, 0, 109, 110, 1, 0, 0, 0, 110, 111, 5, 9, 0, 0, 111, 7, 1,
		0, 0, 0, 112, 117, 3, 10, 5, 0, 113, 114, 5, 3, 0, 0, 114, 116, 3, 10,
		5, 0, 115, 113, 1, 0, 0, 0, 116, 119, 1, 0, 0, 0, 117, 115, 1, 0, 0, 0,
		117, 118, 1, 0, 0, 0, 118, 120, 1, 0, 0, 0, 119, 117, 1, 0, 0, 0, 120,
		121, 7, 1, 0, 0, 121, 122, 3, 28, 14, 0, 122, 9, 1, 0, 0, 0, 123, 126,
		3, 48, 24, 0, 124, 125, 5, 7, 0, 0, 125, 127, 3, 28, 14, 0, 126, 124, 1,
		0, 0, 0, 126, 127, 1, 0, 0, 0, 127, 11, 1, 0, 0, 0, 128, 129, 5, 12, 0,
		0, 129, 138, 3, 14, 7, 0, 130, 131, 7, 2, 0, 0, 131, 135, 3, 14, 7, 0,
		132, 133, 5, 17, 0, 0, 133, 134, 5, 18, 0, 0, 134, 136, 3, 14, 7, 0, 135,
		132, 1, 0, 0, 0, 135, 136, 1, 0, 0, 0, 136, 138, 1, 0, 0, 0, 137, 128,
		1, 0, 0, 0, 137, 130, 1, 0, 0, 0, 138, 13, 1, 0, 0, 0, 139, 144, 3, 16,
		8, 0, 140, 141, 5, 19, 0, 0, 141, 143, 3, 16, 8, 0, 142, 140, 1, 0, 0,
		0, 143, 146, 1, 0, 0, 0, 144, 142, 1, 0, 0, 0, 144, 145, 1, 0, 0, 0, 145,
		15, 1, 0, 0, 0, 146, 144, 1, 0, 0, 0, 147, 152, 3, 18, 9, 0, 148, 149,
		7, 3, 0, 0, 149, 151, 3, 18, 9, 0, 150, 148, 1, 0, 0, 0, 151, 154, 1, 0,
		0, 0, 152, 150, 1, 0, 0, 0, 152, 153, 1, 0, 0, 0, 153, 17, 1, 0, 0, 0,
		154, 152, 1, 0, 0, 0, 155, 160, 3, 20, 10, 0, 156, 157, 5, 22, 0, 0, 157,
		159, 3, 20, 10, 0, 158, 156, 1, 0, 0, 0, 159, 162, 1, 0, 0, 0, 160, 158,
		1, 0, 0, 0, 160, 161, 1, 0, 0, 0, 161, 19, 1, 0, 0, 0, 162, 160, 1, 0,
		0, 0, 163, 168, 3, 22, 11, 0, 164, 165, 5, 23, 0, 0, 165, 167, 3, 22, 11,
		0, 166, 164, 1, 0, 0, 0, 167, 170, 1, 0, 0, 0, 168, 166, 1, 0, 0, 0, 168,
		169, 1, 0, 0, 0, 169, 21, 1, 0, 0, 0, 170, 168, 1, 0, 0, 0, 171, 172, 5,
		24, 0, 0, 172, 189, 3, 22, 11, 0, 173, 174, 5, 25, 0, 0, 174, 175, 5, 8,
		0, 0, 175, 176, 3, 44, 22, 0, 176, 177, 5, 9, 0, 0, 177, 178, 3, 22, 11,
		0, 178, 189, 1, 0, 0, 0, 179, 186, 3, 28, 14, 0, 180, 183, 3, 24, 12, 0,
		181, 183, 3, 26, 13, 0, 182, 180, 1, 0, 0, 0, 182, 181, 1, 0, 0, 0, 183,
		184, 1, 0, 0, 0, 184, 185, 3, 28, 14, 0, 185, 187, 1, 0, 0, 0, 186, 182,
		1, 0, 0, 0, 186, 187, 1, 0, 0, 0, 187, 189, 1, 0, 0, 0, 188, 171, 1, 0,
		0, 0, 188, 173, 1, 0, 0, 0, 188, 179, 1, 0, 0, 0, 189, 23, 1, 0, 0, 0,
		190, 191, 7, 4, 0, 0, 191, 25, 1, 0, 0, 0, 192, 193, 7, 5, 0, 0, 193, 27,
		1, 0, 0, 0, 194, 200, 3, 30, 15, 0, 195, 196, 3, 32, 16, 0, 196, 197, 3,
		30, 15, 0, 197, 199, 1, 0, 0, 0, 198, 195, 1, 0, 0, 0, 199, 202, 1, 0,
		0, 0, 200, 198, 1, 0, 0, 0, 200, 201, 1, 0, 0, 0, 201, 29, 1, 0, 0, 0,
		202, 200, 1, 0, 0, 0, 203, 208, 3, 34, 17, 0, 204, 205, 5, 33, 0, 0, 205,
		206, 3, 34, 17, 0, 206, 207, 5, 34, 0, 0, 207, 209, 1, 0, 0, 0, 208, 204,
		1, 0, 0, 0, 208, 209, 1, 0, 0, 0, 209, 31, 1, 0, 0, 0, 210, 224, 7, 6,
		0, 0, 211, 217, 5, 33, 0, 0, 212, 218, 7, 7, 0, 0, 213, 215, 3, 34, 17,
		0, 214, 213, 1, 0, 0, 0, 214, 215, 1, 0, 0, 0, 215, 216, 1, 0, 0, 0, 216,
		218, 5, 37, 0, 0, 217, 212, 1, 0, 0, 0, 217, 214, 1, 0, 0, 0, 218, 220,
		1, 0, 0, 0, 219, 221, 3, 34, 17, 0, 220, 219, 1, 0, 0, 0, 220, 221, 1,
		0, 0, 0, 221, 222, 1, 0, 0, 0, 222, 224, 5, 34, 0, 0, 223, 210, 1, 0, 0,
		0, 223, 211, 1, 0, 0, 0, 224, 33, 1, 0, 0, 0, 225, 228, 3, 36, 18, 0, 226,
		227, 5, 38, 0, 0, 227, 229, 3, 36, 18, 0, 228, 226, 1, 0, 0, 0, 228, 229,
		1, 0, 0, 0, 229, 35, 1, 0, 0, 0, 230, 235, 3, 38, 19, 0, 231, 232, 7, 8,
		0, 0, 232, 234, 3, 38, 19, 0, 233, 231, 1, 0, 0, 0, 234, 237, 1, 0, 0,
		0, 235, 233, 1, 0, 0, 0, 235, 236, 1, 0, 0, 0, 236, 37, 1, 0, 0, 0, 237,
		235, 1, 0, 0, 0, 238, 243, 3, 40, 20, 0, 239, 240, 7, 9, 0, 0, 240, 242,
		3, 40, 20, 0, 241, 239, 1, 0, 0, 0, 242, 245, 1, 0, 0, 0, 243, 241, 1,
		0, 0, 0, 243, 244, 1, 0, 0, 0, 244, 39, 1, 0, 0, 0, 245, 243, 1, 0, 0,
		0, 246, 247, 7, 10, 0, 0, 247, 350, 3, 40, 20, 0, 248, 350, 7, 11, 0, 0,
		249, 250, 5, 48, 0, 0, 250, 251, 5, 8, 0, 0, 251, 252, 3, 44, 22, 0, 252,
		253, 5, 9, 0, 0, 253, 350, 1, 0, 0, 0, 254, 255, 5, 49, 0, 0, 255, 256,
		5, 8, 0, 0, 256, 266, 3, 34, 17, 0, 257, 258, 5, 9, 0, 0, 258, 259, 5,
		8, 0, 0, 259, 267, 3, 44, 22, 0, 260, 261, 5, 3, 0, 0, 261, 263, 3, 14,
		7, 0, 262, 260, 1, 0, 0, 0, 263, 264, 1, 0, 0, 0, 264, 262, 1, 0, 0, 0,
		264, 265, 1, 0, 0, 0, 265, 267, 1, 0, 0, 0, 266, 257, 1, 0, 0, 0, 266,
		262, 1, 0, 0, 0, 267, 268, 1, 0, 0, 0, 268, 269, 5, 9, 0, 0, 269, 350,
		1, 0, 0, 0, 270, 271, 5, 50, 0, 0, 271, 272, 5, 8, 0, 0, 272, 273, 3, 44,
		22, 0, 273, 274, 5, 9, 0, 0, 274, 275, 5, 8, 0, 0, 275, 276, 3, 14, 7,
		0, 276, 277, 5, 9, 0, 0, 277, 350, 1, 0, 0, 0, 278, 279, 5, 50, 0, 0, 279,
		280, 5, 8, 0, 0, 280, 281, 3, 36, 18, 0, 281, 282, 5, 9, 0, 0, 282, 350,
		1, 0, 0, 0, 283, 284, 5, 51, 0, 0, 284, 285, 3, 42, 21, 0, 285, 286, 5,
		52, 0, 0, 286, 350, 1, 0, 0, 0, 287, 299, 5, 33, 0, 0, 288, 297, 3, 14,
		7, 0, 289, 290, 5, 3, 0, 0, 290, 292, 3, 14, 7, 0, 291, 289, 1, 0, 0, 0,
		292, 293, 1, 0, 0, 0, 293, 291, 1, 0, 0, 0, 293, 294, 1, 0, 0, 0, 294,
		298, 1, 0, 0, 0, 295, 296, 5, 53, 0, 0, 296, 298, 3, 44, 22, 0, 297, 291,
		1, 0, 0, 0, 297, 295, 1, 0, 0, 0, 297, 298, 1, 0, 0, 0, 298, 300, 1, 0,
		0, 0, 299, 288, 1, 0, 0, 0, 299, 300, 1, 0, 0, 0, 300, 301, 1, 0, 0, 0,
		301, 350, 5, 34, 0, 0, 302, 303, 3, 50, 25, 0, 303, 312, 5, 8, 0, 0, 304,
		309, 3, 14, 7, 0, 305, 306, 5, 3, 0, 0, 306, 308, 3, 14, 7, 0, 307, 305,
		1, 0, 0, 0, 308, 311, 1, 0, 0, 0, 309, 307, 1, 0, 0, 0, 309, 310, 1, 0,
		0, 0, 310, 313, 1, 0, 0, 0, 311, 309, 1, 0, 0, 0, 312, 304, 1, 0, 0, 0,
		312, 313, 1, 0, 0, 0, 313, 314, 1, 0, 0, 0, 314, 315, 5, 9, 0, 0, 315,
		350, 1, 0, 0, 0, 316, 350, 3, 48, 24, 0, 317, 318, 5, 8, 0, 0, 318, 323,
		3, 14, 7, 0, 319, 320, 5, 3, 0, 0, 320, 322, 3, 14, 7, 0, 321, 319, 1,
		0, 0, 0, 322, 325, 1, 0, 0, 0, 323, 321, 1, 0, 0, 0, 323, 324, 1, 0, 0,
		0, 324, 326, 1, 0, 0, 0, 325, 323, 1, 0, 0, 0, 326, 327, 5, 9, 0, 0, 327,
		350, 1, 0, 0, 0, 328, 346, 5, 54, 0, 0, 329, 344, 3, 14, 7, 0, 330, 331,
		5, 3, 0, 0, 331, 333, 3, 14, 7, 0, 332, 330, 1, 0, 0, 0, 333, 334, 1, 0,
		0, 0, 334, 332, 1, 0, 0, 0, 334, 335, 1, 0, 0, 0, 335, 345, 1, 0, 0, 0,
		336, 337, 5, 53, 0, 0, 337, 345, 3, 44, 22, 0, 338, 339, 5, 10, 0, 0, 339,
		342, 3, 28, 14, 0, 340, 341, 5, 53, 0, 0, 341, 343, 3, 14, 7, 0, 342, 340,
		1, 0, 0, 0, 342, 343, 1, 0, 0, 0, 343, 345, 1, 0, 0, 0, 344, 332, 1, 0,
		0, 0, 344, 336, 1, 0, 0, 0, 344, 338, 1, 0, 0, 0, 344, 345, 1, 0, 0, 0,
		345, 347, 1, 0, 0, 0, 346, 329, 1, 0, 0, 0, 346, 347, 1, 0, 0, 0, 347,
		348, 1, 0, 0, 0, 348, 350, 5, 55, 0, 0, 349, 246, 1, 0, 0, 0, 349, 248,
		1, 0, 0, 0, 349, 249, 1, 0, 0, 0, 349, 254, 1, 0, 0, 0, 349, 270, 1, 0,
		0, 0, 349, 278, 1, 0, 0, 0, 349, 283, 1, 0, 0, 0, 349, 287, 1, 0, 0, 0,
		349, 302, 1, 0, 0, 0, 349, 316, 1, 0, 0, 0, 349, 317, 1, 0, 0, 0, 349,
		328, 1, 0, 0, 0, 350, 41, 1, 0, 0, 0, 351, 352, 3, 14, 7, 0, 352, 353,
		5, 56, 0, 0, 353, 361, 3, 14, 7, 0, 354, 355, 5, 57, 0, 0, 355, 356, 3,
		14, 7, 0, 356, 357, 5, 56, 0, 0, 357, 358, 3, 14, 7, 0, 358, 360, 1, 0,
		0, 0, 359, 354, 1, 0, 0, 0, 360, 363, 1, 0, 0, 0, 361, 359, 1, 0, 0, 0,
		361, 362, 1, 0, 0, 0, 362, 366, 1, 0, 0, 0, 363, 361, 1, 0, 0, 0, 364,
		365, 5, 58, 0, 0, 365, 367, 3, 14, 7, 0, 366, 364, 1, 0, 0, 0, 366, 367,
		1, 0, 0, 0, 367, 43, 1, 0, 0, 0, 368, 373, 3, 46, 23, 0, 369, 370, 7, 12,
		0, 0, 370, 372, 3, 46, 23, 0, 371, 369, 1, 0, 0, 0, 372, 375, 1, 0, 0,
		0, 373, 371, 1, 0, 0, 0, 373, 374, 1, 0, 0, 0, 374, 378, 1, 0, 0, 0, 375,
		373, 1, 0, 0, 0, 376, 377, 5, 53, 0, 0, 377, 379, 3, 14, 7, 0, 378, 376,
		1, 0, 0, 0, 378, 379, 1, 0, 0, 0, 379, 45, 1, 0, 0, 0, 380, 390, 3, 36,
		18, 0, 381, 382, 5, 59, 0, 0, 382, 384, 3, 36, 18, 0, 383, 381, 1, 0, 0,
		0, 384, 385, 1, 0, 0, 0, 385, 383, 1, 0, 0, 0, 385, 386, 1, 0, 0, 0, 386,
		391, 1, 0, 0, 0, 387, 388, 3, 24, 12, 0, 388, 389, 3, 36, 18, 0, 389, 391,
		1, 0, 0, 0, 390, 383, 1, 0, 0, 0, 390, 387, 1, 0, 0, 0, 390, 391, 1, 0,
		0, 0, 391, 392, 1, 0, 0, 0, 392, 393, 7, 1, 0, 0, 393, 394, 3, 28, 14,
		0, 394, 47, 1, 0, 0, 0, 395, 399, 3, 50, 25, 0, 396, 399, 5, 49, 0, 0,
		397, 399, 5, 50, 0, 0, 398, 395, 1, 0, 0, 0, 398, 396, 1, 0, 0, 0, 398,
		397, 1, 0, 0, 0, 399, 49, 1, 0, 0, 0, 400, 401, 7, 13, 0, 0, 401, 51, 1,
		0, 0, 0, 48, 55, 64, 77, 86, 92, 97, 105, 108, 117, 126, 135, 137, 144,
		152, 160, 168, 182, 186, 188, 200, 208, 214, 217, 220, 223, 228, 235, 243,
		264, 266, 293, 297, 299, 309, 312, 323, 334, 342, 344, 346, 349, 361, 366,
		373, 378, 385, 390, 398,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// RelationalParserInit initializes any static state used to implement RelationalParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewRelationalParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func RelationalParserInit() {
	staticData := &RelationalParserStaticData
	staticData.once.Do(relationalParserInit)
}

// NewRelationalParser produces a new parser instance for the optional input antlr.TokenStream.
func NewRelationalParser(input antlr.TokenStream) *RelationalParser {
	RelationalParserInit()
	this := new(RelationalParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &RelationalParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Relational.g4"

	return this
}

// RelationalParser tokens.
const (
	RelationalParserEOF           = antlr.TokenEOF
	RelationalParserT__0          = 1
	RelationalParserT__1          = 2
	RelationalParserT__2          = 3
	RelationalParserT__3          = 4
	RelationalParserT__4          = 5
	RelationalParserT__5          = 6
	RelationalParserT__6          = 7
	RelationalParserT__7          = 8
	RelationalParserT__8          = 9
	RelationalParserT__9          = 10
	RelationalParserT__10         = 11
	RelationalParserT__11         = 12
	RelationalParserT__12         = 13
	RelationalParserT__13         = 14
	RelationalParserT__14         = 15
	RelationalParserT__15         = 16
	RelationalParserT__16         = 17
	RelationalParserT__17         = 18
	RelationalParserT__18         = 19
	RelationalParserT__19         = 20
	RelationalParserT__20         = 21
	RelationalParserT__21         = 22
	RelationalParserT__22         = 23
	RelationalParserT__23         = 24
	RelationalParserT__24         = 25
	RelationalParserT__25         = 26
	RelationalParserT__26         = 27
	RelationalParserT__27         = 28
	RelationalParserT__28         = 29
	RelationalParserT__29         = 30
	RelationalParserT__30         = 31
	RelationalParserT__31         = 32
	RelationalParserT__32         = 33
	RelationalParserT__33         = 34
	RelationalParserT__34         = 35
	RelationalParserT__35         = 36
	RelationalParserT__36         = 37
	RelationalParserT__37         = 38
	RelationalParserT__38         = 39
	RelationalParserT__39         = 40
	RelationalParserT__40         = 41
	RelationalParserT__41         = 42
	RelationalParserT__42         = 43
	RelationalParserT__43         = 44
	RelationalParserT__44         = 45
	RelationalParserT__45         = 46
	RelationalParserT__46         = 47
	RelationalParserT__47         = 48
	RelationalParserT__48         = 49
	RelationalParserT__49         = 50
	RelationalParserT__50         = 51
	RelationalParserT__51         = 52
	RelationalParserT__52         = 53
	RelationalParserT__53         = 54
	RelationalParserT__54         = 55
	RelationalParserT__55         = 56
	RelationalParserT__56         = 57
	RelationalParserT__57         = 58
	RelationalParserT__58         = 59
	RelationalParserID            = 60
	RelationalParserINTEGER       = 61
	RelationalParserDECIMAL       = 62
	RelationalParserQUOTED        = 63
	RelationalParserSTRING        = 64
	RelationalParserSYMBOL        = 65
	RelationalParserSEMICOLON     = 66
	RelationalParserSPACE         = 67
	RelationalParserLINE_COMMENT  = 68
	RelationalParserBLOCK_COMMENT = 69
)

// RelationalParser rules.
const (
	RelationalParserRULE_model       = 0
	RelationalParserRULE_library     = 1
	RelationalParserRULE_declaration = 2
	RelationalParserRULE_parameters  = 3
	RelationalParserRULE_group       = 4
	RelationalParserRULE_item        = 5
	RelationalParserRULE_goal        = 6
	RelationalParserRULE_expr        = 7
	RelationalParserRULE_implication = 8
	RelationalParserRULE_disjunction = 9
	RelationalParserRULE_conjunction = 10
	RelationalParserRULE_literal     = 11
	RelationalParserRULE_relation    = 12
	RelationalParserRULE_membership  = 13
	RelationalParserRULE_cartesian   = 14
	RelationalParserRULE_subsets     = 15
	RelationalParserRULE_arrow       = 16
	RelationalParserRULE_interval    = 17
	RelationalParserRULE_addition    = 18
	RelationalParserRULE_product     = 19
	RelationalParserRULE_factor      = 20
	RelationalParserRULE_branches    = 21
	RelationalParserRULE_generators  = 22
	RelationalParserRULE_generator   = 23
	RelationalParserRULE_name        = 24
	RelationalParserRULE_word        = 25
)

// IModelContext is an interface to support dynamic dispatch.
type IModelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Goal() IGoalContext
	EOF() antlr.TerminalNode
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsModelContext differentiates from other interfaces.
	IsModelContext()
}

type ModelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModelContext() *ModelContext {
	var p = new(ModelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_model
	return p
}

func InitEmptyModelContext(p *ModelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_model
}

func (*ModelContext) IsModelContext() {}

func NewModelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModelContext {
	var p = new(ModelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_model

	return p
}

func (s *ModelContext) GetParser() antlr.Parser { return s.parser }

func (s *ModelContext) Goal() IGoalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGoalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGoalContext)
}

func (s *ModelContext) EOF() antlr.TerminalNode {
	return s.GetToken(RelationalParserEOF, 0)
}

func (s *ModelContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *ModelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ModelContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitModel(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Model() (localctx IModelContext) {
	localctx = NewModelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, RelationalParserRULE_model)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(55)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&118) != 0 {
		{
			p.SetState(52)
			p.Declaration()
		}

		p.SetState(57)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(58)
		p.Goal()
	}
	{
		p.SetState(59)
		p.Match(RelationalParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILibraryContext is an interface to support dynamic dispatch.
type ILibraryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsLibraryContext differentiates from other interfaces.
	IsLibraryContext()
}

type LibraryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLibraryContext() *LibraryContext {
	var p = new(LibraryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_library
	return p
}

func InitEmptyLibraryContext(p *LibraryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_library
}

func (*LibraryContext) IsLibraryContext() {}

func NewLibraryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LibraryContext {
	var p = new(LibraryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_library

	return p
}

func (s *LibraryContext) GetParser() antlr.Parser { return s.parser }

func (s *LibraryContext) EOF() antlr.TerminalNode {
	return s.GetToken(RelationalParserEOF, 0)
}

func (s *LibraryContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *LibraryContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *LibraryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LibraryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LibraryContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitLibrary(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Library() (localctx ILibraryContext) {
	localctx = NewLibraryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, RelationalParserRULE_library)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(64)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&118) != 0 {
		{
			p.SetState(61)
			p.Declaration()
		}

		p.SetState(66)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(67)
		p.Match(RelationalParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) CopyAll(ctx *DeclarationContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type DomainDeclarationContext struct {
	DeclarationContext
}

func NewDomainDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DomainDeclarationContext {
	var p = new(DomainDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *DomainDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DomainDeclarationContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *DomainDeclarationContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemContext)
}

func (s *DomainDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitDomainDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

type DefinitionContext struct {
	DeclarationContext
}

func NewDefinitionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DefinitionContext {
	var p = new(DefinitionContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *DefinitionContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *DefinitionContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *DefinitionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitDefinition(s)

	default:
		return t.VisitChildren(s)
	}
}

type IncludeDeclarationContext struct {
	DeclarationContext
}

func NewIncludeDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IncludeDeclarationContext {
	var p = new(IncludeDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *IncludeDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IncludeDeclarationContext) STRING() antlr.TerminalNode {
	return s.GetToken(RelationalParserSTRING, 0)
}

func (s *IncludeDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitIncludeDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

type TypedDeclarationContext struct {
	DeclarationContext
	role antlr.Token
}

func NewTypedDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *TypedDeclarationContext {
	var p = new(TypedDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *TypedDeclarationContext) GetRole() antlr.Token { return s.role }

func (s *TypedDeclarationContext) SetRole(v antlr.Token) { s.role = v }

func (s *TypedDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypedDeclarationContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *TypedDeclarationContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *TypedDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitTypedDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, RelationalParserRULE_declaration)
	var _la int

	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RelationalParserT__0:
		localctx = NewIncludeDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(69)
			p.Match(RelationalParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(70)
			p.Match(RelationalParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case RelationalParserT__1:
		localctx = NewDomainDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(71)
			p.Match(RelationalParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(72)
			p.Item()
		}
		p.SetState(77)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == RelationalParserT__2 {
			{
				p.SetState(73)
				p.Match(RelationalParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(74)
				p.Item()
			}

			p.SetState(79)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case RelationalParserT__3, RelationalParserT__4:
		localctx = NewTypedDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(80)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TypedDeclarationContext).role = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == RelationalParserT__3 || _la == RelationalParserT__4) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TypedDeclarationContext).role = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(81)
			p.Group()
		}
		p.SetState(86)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == RelationalParserT__2 {
			{
				p.SetState(82)
				p.Match(RelationalParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(83)
				p.Group()
			}

			p.SetState(88)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case RelationalParserT__5:
		localctx = NewDefinitionContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(89)
			p.Match(RelationalParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(90)
			p.Name()
		}
		p.SetState(92)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == RelationalParserT__7 {
			{
				p.SetState(91)
				p.Parameters()
			}

		}
		{
			p.SetState(94)
			p.Match(RelationalParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(95)
			p.Expr()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParametersContext is an interface to support dynamic dispatch.
type IParametersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext

	// IsParametersContext differentiates from other interfaces.
	IsParametersContext()
}

type ParametersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParametersContext() *ParametersContext {
	var p = new(ParametersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_parameters

	return p
}

func (s *ParametersContext) GetParser() antlr.Parser { return s.parser }

func (s *ParametersContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *ParametersContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ParametersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParametersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ParametersContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitParameters(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Parameters() (localctx IParametersContext) {
	localctx = NewParametersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, RelationalParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(99)
		p.Match(RelationalParserT__7)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(108)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1665768912174055490) != 0 {
		{
			p.SetState(100)
			p.Name()
		}
		p.SetState(105)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == RelationalParserT__2 {
			{
				p.SetState(101)
				p.Match(RelationalParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(102)
				p.Name()
			}

			p.SetState(107)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(110)
		p.Match(RelationalParserT__8)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllItem() []IItemContext
	Item(i int) IItemContext
	Cartesian() ICartesianContext

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *GroupContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemContext)
}

func (s *GroupContext) Cartesian() ICartesianContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICartesianContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICartesianContext)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *GroupContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitGroup(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, RelationalParserRULE_group)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(112)
		p.Item()
	}
	p.SetState(117)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RelationalParserT__2 {
		{
			p.SetState(113)
			p.Match(RelationalParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(114)
			p.Item()
		}

		p.SetState(119)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(120)
		_la = p.GetTokenStream().LA(1)

		if !(_la == RelationalParserT__9 || _la == RelationalParserT__10) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(121)
		p.Cartesian()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Cartesian() ICartesianContext

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ItemContext) Cartesian() ICartesianContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICartesianContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICartesianContext)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ItemContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitItem(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, RelationalParserRULE_item)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(123)
		p.Name()
	}
	p.SetState(126)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RelationalParserT__6 {
		{
			p.SetState(124)
			p.Match(RelationalParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(125)
			p.Cartesian()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IGoalContext is an interface to support dynamic dispatch.
type IGoalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSense returns the sense token.
	GetSense() antlr.Token

	// SetSense sets the sense token.
	SetSense(antlr.Token)

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext

	// IsGoalContext differentiates from other interfaces.
	IsGoalContext()
}

type GoalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	sense  antlr.Token
}

func NewEmptyGoalContext() *GoalContext {
	var p = new(GoalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_goal
	return p
}

func InitEmptyGoalContext(p *GoalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_goal
}

func (*GoalContext) IsGoalContext() {}

func NewGoalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GoalContext {
	var p = new(GoalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_goal

	return p
}

func (s *GoalContext) GetParser() antlr.Parser { return s.parser }

func (s *GoalContext) GetSense() antlr.Token { return s.sense }

func (s *GoalContext) SetSense(v antlr.Token) { s.sense = v }

func (s *GoalContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *GoalContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *GoalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GoalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *GoalContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitGoal(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Goal() (localctx IGoalContext) {
	localctx = NewGoalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, RelationalParserRULE_goal)
	var _la int

	p.SetState(137)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RelationalParserT__11:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(128)
			p.Match(RelationalParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(129)
			p.Expr()
		}

	case RelationalParserT__12, RelationalParserT__13, RelationalParserT__14, RelationalParserT__15:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(130)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*GoalContext).sense = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&122880) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*GoalContext).sense = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(131)
			p.Expr()
		}
		p.SetState(135)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == RelationalParserT__16 {
			{
				p.SetState(132)
				p.Match(RelationalParserT__16)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(133)
				p.Match(RelationalParserT__17)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(134)
				p.Expr()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllImplication() []IImplicationContext
	Implication(i int) IImplicationContext

	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExprContext() *ExprContext {
	var p = new(ExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) AllImplication() []IImplicationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IImplicationContext); ok {
			len++
		}
	}

	tst := make([]IImplicationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IImplicationContext); ok {
			tst[i] = t.(IImplicationContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) Implication(i int) IImplicationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImplicationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImplicationContext)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ExprContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitExpr(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Expr() (localctx IExprContext) {
	localctx = NewExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, RelationalParserRULE_expr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(139)
		p.Implication()
	}
	p.SetState(144)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RelationalParserT__18 {
		{
			p.SetState(140)
			p.Match(RelationalParserT__18)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(141)
			p.Implication()
		}

		p.SetState(146)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IImplicationContext is an interface to support dynamic dispatch.
type IImplicationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext

	// IsImplicationContext differentiates from other interfaces.
	IsImplicationContext()
}

type ImplicationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyImplicationContext() *ImplicationContext {
	var p = new(ImplicationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_implication
	return p
}

func InitEmptyImplicationContext(p *ImplicationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_implication
}

func (*ImplicationContext) IsImplicationContext() {}

func NewImplicationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ImplicationContext {
	var p = new(ImplicationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_implication

	return p
}

func (s *ImplicationContext) GetParser() antlr.Parser { return s.parser }

func (s *ImplicationContext) AllDisjunction() []IDisjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDisjunctionContext); ok {
			len++
		}
	}

	tst := make([]IDisjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDisjunctionContext); ok {
			tst[i] = t.(IDisjunctionContext)
			i++
		}
	}

	return tst
}

func (s *ImplicationContext) Disjunction(i int) IDisjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *ImplicationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ImplicationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ImplicationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitImplication(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Implication() (localctx IImplicationContext) {
	localctx = NewImplicationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, RelationalParserRULE_implication)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(147)
		p.Disjunction()
	}
	p.SetState(152)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RelationalParserT__19 || _la == RelationalParserT__20 {
		{
			p.SetState(148)
			_la = p.GetTokenStream().LA(1)

			if !(_la == RelationalParserT__19 || _la == RelationalParserT__20) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(149)
			p.Disjunction()
		}

		p.SetState(154)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDisjunctionContext is an interface to support dynamic dispatch.
type IDisjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext

	// IsDisjunctionContext differentiates from other interfaces.
	IsDisjunctionContext()
}

type DisjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDisjunctionContext() *DisjunctionContext {
	var p = new(DisjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_disjunction
	return p
}

func InitEmptyDisjunctionContext(p *DisjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_disjunction
}

func (*DisjunctionContext) IsDisjunctionContext() {}

func NewDisjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DisjunctionContext {
	var p = new(DisjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_disjunction

	return p
}

func (s *DisjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *DisjunctionContext) AllConjunction() []IConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConjunctionContext); ok {
			len++
		}
	}

	tst := make([]IConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConjunctionContext); ok {
			tst[i] = t.(IConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *DisjunctionContext) Conjunction(i int) IConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConjunctionContext)
}

func (s *DisjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DisjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *DisjunctionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitDisjunction(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Disjunction() (localctx IDisjunctionContext) {
	localctx = NewDisjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, RelationalParserRULE_disjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(155)
		p.Conjunction()
	}
	p.SetState(160)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RelationalParserT__21 {
		{
			p.SetState(156)
			p.Match(RelationalParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(157)
			p.Conjunction()
		}

		p.SetState(162)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConjunctionContext is an interface to support dynamic dispatch.
type IConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLiteral() []ILiteralContext
	Literal(i int) ILiteralContext

	// IsConjunctionContext differentiates from other interfaces.
	IsConjunctionContext()
}

type ConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConjunctionContext() *ConjunctionContext {
	var p = new(ConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_conjunction

	return p
}

func (s *ConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConjunctionContext) AllLiteral() []ILiteralContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILiteralContext); ok {
			len++
		}
	}

	tst := make([]ILiteralContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILiteralContext); ok {
			tst[i] = t.(ILiteralContext)
			i++
		}
	}

	return tst
}

func (s *ConjunctionContext) Literal(i int) ILiteralContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralContext)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ConjunctionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitConjunction(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Conjunction() (localctx IConjunctionContext) {
	localctx = NewConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, RelationalParserRULE_conjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(163)
		p.Literal()
	}
	p.SetState(168)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RelationalParserT__22 {
		{
			p.SetState(164)
			p.Match(RelationalParserT__22)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(165)
			p.Literal()
		}

		p.SetState(170)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILiteralContext is an interface to support dynamic dispatch.
type ILiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsLiteralContext differentiates from other interfaces.
	IsLiteralContext()
}

type LiteralContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLiteralContext() *LiteralContext {
	var p = new(LiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_literal
	return p
}

func InitEmptyLiteralContext(p *LiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_literal
}

func (*LiteralContext) IsLiteralContext() {}

func NewLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralContext {
	var p = new(LiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_literal

	return p
}

func (s *LiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *LiteralContext) CopyAll(ctx *LiteralContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *LiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type NegationContext struct {
	LiteralContext
}

func NewNegationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NegationContext {
	var p = new(NegationContext)

	InitEmptyLiteralContext(&p.LiteralContext)
	p.parser = parser
	p.CopyAll(ctx.(*LiteralContext))

	return p
}

func (s *NegationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NegationContext) Literal() ILiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralContext)
}

func (s *NegationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitNegation(s)

	default:
		return t.VisitChildren(s)
	}
}

type QuantifiedContext struct {
	LiteralContext
}

func NewQuantifiedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *QuantifiedContext {
	var p = new(QuantifiedContext)

	InitEmptyLiteralContext(&p.LiteralContext)
	p.parser = parser
	p.CopyAll(ctx.(*LiteralContext))

	return p
}

func (s *QuantifiedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantifiedContext) Generators() IGeneratorsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorsContext)
}

func (s *QuantifiedContext) Literal() ILiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralContext)
}

func (s *QuantifiedContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitQuantified(s)

	default:
		return t.VisitChildren(s)
	}
}

type ComparisonContext struct {
	LiteralContext
}

func NewComparisonContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ComparisonContext {
	var p = new(ComparisonContext)

	InitEmptyLiteralContext(&p.LiteralContext)
	p.parser = parser
	p.CopyAll(ctx.(*LiteralContext))

	return p
}

func (s *ComparisonContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ComparisonContext) AllCartesian() []ICartesianContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICartesianContext); ok {
			len++
		}
	}

	tst := make([]ICartesianContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICartesianContext); ok {
			tst[i] = t.(ICartesianContext)
			i++
		}
	}

	return tst
}

func (s *ComparisonContext) Cartesian(i int) ICartesianContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICartesianContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICartesianContext)
}

func (s *ComparisonContext) Relation() IRelationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRelationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRelationContext)
}

func (s *ComparisonContext) Membership() IMembershipContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMembershipContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMembershipContext)
}

func (s *ComparisonContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitComparison(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Literal() (localctx ILiteralContext) {
	localctx = NewLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, RelationalParserRULE_literal)
	var _la int

	p.SetState(188)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RelationalParserT__23:
		localctx = NewNegationContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(171)
			p.Match(RelationalParserT__23)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(172)
			p.Literal()
		}

	case RelationalParserT__24:
		localctx = NewQuantifiedContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(173)
			p.Match(RelationalParserT__24)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(174)
			p.Match(RelationalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(175)
			p.Generators()
		}
		{
			p.SetState(176)
			p.Match(RelationalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(177)
			p.Literal()
		}

	case RelationalParserT__0, RelationalParserT__5, RelationalParserT__7, RelationalParserT__16, RelationalParserT__17, RelationalParserT__32, RelationalParserT__39, RelationalParserT__43, RelationalParserT__44, RelationalParserT__45, RelationalParserT__46, RelationalParserT__47, RelationalParserT__48, RelationalParserT__49, RelationalParserT__50, RelationalParserT__51, RelationalParserT__53, RelationalParserT__55, RelationalParserT__56, RelationalParserT__57, RelationalParserID, RelationalParserINTEGER, RelationalParserDECIMAL, RelationalParserQUOTED, RelationalParserSTRING:
		localctx = NewComparisonContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(179)
			p.Cartesian()
		}
		p.SetState(186)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8522827904) != 0 {
			p.SetState(182)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case RelationalParserT__6, RelationalParserT__25, RelationalParserT__26, RelationalParserT__27, RelationalParserT__28, RelationalParserT__29, RelationalParserT__30:
				{
					p.SetState(180)
					p.Relation()
				}

			case RelationalParserT__10, RelationalParserT__31:
				{
					p.SetState(181)
					p.Membership()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}
			{
				p.SetState(184)
				p.Cartesian()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRelationContext is an interface to support dynamic dispatch.
type IRelationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsRelationContext differentiates from other interfaces.
	IsRelationContext()
}

type RelationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRelationContext() *RelationContext {
	var p = new(RelationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_relation
	return p
}

func InitEmptyRelationContext(p *RelationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_relation
}

func (*RelationContext) IsRelationContext() {}

func NewRelationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RelationContext {
	var p = new(RelationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_relation

	return p
}

func (s *RelationContext) GetParser() antlr.Parser { return s.parser }
func (s *RelationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RelationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *RelationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitRelation(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Relation() (localctx IRelationContext) {
	localctx = NewRelationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, RelationalParserRULE_relation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(190)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4227858560) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IMembershipContext is an interface to support dynamic dispatch.
type IMembershipContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsMembershipContext differentiates from other interfaces.
	IsMembershipContext()
}

type MembershipContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMembershipContext() *MembershipContext {
	var p = new(MembershipContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_membership
	return p
}

func InitEmptyMembershipContext(p *MembershipContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_membership
}

func (*MembershipContext) IsMembershipContext() {}

func NewMembershipContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MembershipContext {
	var p = new(MembershipContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_membership

	return p
}

func (s *MembershipContext) GetParser() antlr.Parser { return s.parser }
func (s *MembershipContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MembershipContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *MembershipContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitMembership(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Membership() (localctx IMembershipContext) {
	localctx = NewMembershipContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, RelationalParserRULE_membership)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(192)
		_la = p.GetTokenStream().LA(1)

		if !(_la == RelationalParserT__10 || _la == RelationalParserT__31) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ICartesianContext is an interface to support dynamic dispatch.
type ICartesianContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSubsets() []ISubsetsContext
	Subsets(i int) ISubsetsContext
	AllArrow() []IArrowContext
	Arrow(i int) IArrowContext

	// IsCartesianContext differentiates from other interfaces.
	IsCartesianContext()
}

type CartesianContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCartesianContext() *CartesianContext {
	var p = new(CartesianContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_cartesian
	return p
}

func InitEmptyCartesianContext(p *CartesianContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_cartesian
}

func (*CartesianContext) IsCartesianContext() {}

func NewCartesianContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CartesianContext {
	var p = new(CartesianContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_cartesian

	return p
}

func (s *CartesianContext) GetParser() antlr.Parser { return s.parser }

func (s *CartesianContext) AllSubsets() []ISubsetsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubsetsContext); ok {
			len++
		}
	}

	tst := make([]ISubsetsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubsetsContext); ok {
			tst[i] = t.(ISubsetsContext)
			i++
		}
	}

	return tst
}

func (s *CartesianContext) Subsets(i int) ISubsetsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubsetsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubsetsContext)
}

func (s *CartesianContext) AllArrow() []IArrowContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArrowContext); ok {
			len++
		}
	}

	tst := make([]IArrowContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArrowContext); ok {
			tst[i] = t.(IArrowContext)
			i++
		}
	}

	return tst
}

func (s *CartesianContext) Arrow(i int) IArrowContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrowContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrowContext)
}

func (s *CartesianContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CartesianContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *CartesianContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitCartesian(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Cartesian() (localctx ICartesianContext) {
	localctx = NewCartesianContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, RelationalParserRULE_cartesian)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(194)
		p.Subsets()
	}
	p.SetState(200)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&249108103168) != 0 {
		{
			p.SetState(195)
			p.Arrow()
		}
		{
			p.SetState(196)
			p.Subsets()
		}

		p.SetState(202)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISubsetsContext is an interface to support dynamic dispatch.
type ISubsetsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllInterval() []IIntervalContext
	Interval(i int) IIntervalContext

	// IsSubsetsContext differentiates from other interfaces.
	IsSubsetsContext()
}

type SubsetsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySubsetsContext() *SubsetsContext {
	var p = new(SubsetsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_subsets
	return p
}

func InitEmptySubsetsContext(p *SubsetsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_subsets
}

func (*SubsetsContext) IsSubsetsContext() {}

func NewSubsetsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubsetsContext {
	var p = new(SubsetsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_subsets

	return p
}

func (s *SubsetsContext) GetParser() antlr.Parser { return s.parser }

func (s *SubsetsContext) AllInterval() []IIntervalContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIntervalContext); ok {
			len++
		}
	}

	tst := make([]IIntervalContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIntervalContext); ok {
			tst[i] = t.(IIntervalContext)
			i++
		}
	}

	return tst
}

func (s *SubsetsContext) Interval(i int) IIntervalContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIntervalContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIntervalContext)
}

func (s *SubsetsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubsetsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *SubsetsContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitSubsets(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Subsets() (localctx ISubsetsContext) {
	localctx = NewSubsetsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, RelationalParserRULE_subsets)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(203)
		p.Interval()
	}
	p.SetState(208)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 20, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(204)
			p.Match(RelationalParserT__32)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(205)
			p.Interval()
		}
		{
			p.SetState(206)
			p.Match(RelationalParserT__33)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArrowContext is an interface to support dynamic dispatch.
type IArrowContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetOutward returns the outward rule contexts.
	GetOutward() IIntervalContext

	// GetInward returns the inward rule contexts.
	GetInward() IIntervalContext

	// SetOutward sets the outward rule contexts.
	SetOutward(IIntervalContext)

	// SetInward sets the inward rule contexts.
	SetInward(IIntervalContext)

	// Getter signatures
	AllInterval() []IIntervalContext
	Interval(i int) IIntervalContext

	// IsArrowContext differentiates from other interfaces.
	IsArrowContext()
}

type ArrowContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	op      antlr.Token
	outward IIntervalContext
	inward  IIntervalContext
}

func NewEmptyArrowContext() *ArrowContext {
	var p = new(ArrowContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_arrow
	return p
}

func InitEmptyArrowContext(p *ArrowContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_arrow
}

func (*ArrowContext) IsArrowContext() {}

func NewArrowContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArrowContext {
	var p = new(ArrowContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_arrow

	return p
}

func (s *ArrowContext) GetParser() antlr.Parser { return s.parser }

func (s *ArrowContext) GetOp() antlr.Token { return s.op }

func (s *ArrowContext) SetOp(v antlr.Token) { s.op = v }

func (s *ArrowContext) GetOutward() IIntervalContext { return s.outward }

func (s *ArrowContext) GetInward() IIntervalContext { return s.inward }

func (s *ArrowContext) SetOutward(v IIntervalContext) { s.outward = v }

func (s *ArrowContext) SetInward(v IIntervalContext) { s.inward = v }

func (s *ArrowContext) AllInterval() []IIntervalContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIntervalContext); ok {
			len++
		}
	}

	tst := make([]IIntervalContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIntervalContext); ok {
			tst[i] = t.(IIntervalContext)
			i++
		}
	}

	return tst
}

func (s *ArrowContext) Interval(i int) IIntervalContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIntervalContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIntervalContext)
}

func (s *ArrowContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArrowContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ArrowContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitArrow(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Arrow() (localctx IArrowContext) {
	localctx = NewArrowContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, RelationalParserRULE_arrow)
	var _la int

	p.SetState(223)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RelationalParserT__34, RelationalParserT__35, RelationalParserT__36:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(210)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ArrowContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&240518168576) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ArrowContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case RelationalParserT__32:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(211)
			p.Match(RelationalParserT__32)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(217)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case RelationalParserT__34, RelationalParserT__35:
			{
				p.SetState(212)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*ArrowContext).op = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == RelationalParserT__34 || _la == RelationalParserT__35) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*ArrowContext).op = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case RelationalParserT__0, RelationalParserT__5, RelationalParserT__7, RelationalParserT__16, RelationalParserT__17, RelationalParserT__32, RelationalParserT__36, RelationalParserT__39, RelationalParserT__43, RelationalParserT__44, RelationalParserT__45, RelationalParserT__46, RelationalParserT__47, RelationalParserT__48, RelationalParserT__49, RelationalParserT__50, RelationalParserT__51, RelationalParserT__53, RelationalParserT__55, RelationalParserT__56, RelationalParserT__57, RelationalParserID, RelationalParserINTEGER, RelationalParserDECIMAL, RelationalParserQUOTED, RelationalParserSTRING:
			p.SetState(214)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64((_la-1)) & ^0x3f) == 0 && ((int64(1)<<(_la-1))&-310756616330608479) != 0 {
				{
					p.SetState(213)

					var _x = p.Interval()

					localctx.(*ArrowContext).outward = _x
				}

			}
			{
				p.SetState(216)

				var _m = p.Match(RelationalParserT__36)

				localctx.(*ArrowContext).op = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(220)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-1)) & ^0x3f) == 0 && ((int64(1)<<(_la-1))&-310756616330608479) != 0 {
			{
				p.SetState(219)

				var _x = p.Interval()

				localctx.(*ArrowContext).inward = _x
			}

		}
		{
			p.SetState(222)
			p.Match(RelationalParserT__33)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IIntervalContext is an interface to support dynamic dispatch.
type IIntervalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAddition() []IAdditionContext
	Addition(i int) IAdditionContext

	// IsIntervalContext differentiates from other interfaces.
	IsIntervalContext()
}

type IntervalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIntervalContext() *IntervalContext {
	var p = new(IntervalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_interval
	return p
}

func InitEmptyIntervalContext(p *IntervalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_interval
}

func (*IntervalContext) IsIntervalContext() {}

func NewIntervalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IntervalContext {
	var p = new(IntervalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_interval

	return p
}

func (s *IntervalContext) GetParser() antlr.Parser { return s.parser }

func (s *IntervalContext) AllAddition() []IAdditionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAdditionContext); ok {
			len++
		}
	}

	tst := make([]IAdditionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAdditionContext); ok {
			tst[i] = t.(IAdditionContext)
			i++
		}
	}

	return tst
}

func (s *IntervalContext) Addition(i int) IAdditionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAdditionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAdditionContext)
}

func (s *IntervalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IntervalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *IntervalContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitInterval(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Interval() (localctx IIntervalContext) {
	localctx = NewIntervalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, RelationalParserRULE_interval)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(225)
		p.Addition()
	}
	p.SetState(228)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RelationalParserT__37 {
		{
			p.SetState(226)
			p.Match(RelationalParserT__37)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(227)
			p.Addition()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IAdditionContext is an interface to support dynamic dispatch.
type IAdditionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllProduct() []IProductContext
	Product(i int) IProductContext

	// IsAdditionContext differentiates from other interfaces.
	IsAdditionContext()
}

type AdditionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAdditionContext() *AdditionContext {
	var p = new(AdditionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_addition
	return p
}

func InitEmptyAdditionContext(p *AdditionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_addition
}

func (*AdditionContext) IsAdditionContext() {}

func NewAdditionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AdditionContext {
	var p = new(AdditionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_addition

	return p
}

func (s *AdditionContext) GetParser() antlr.Parser { return s.parser }

func (s *AdditionContext) AllProduct() []IProductContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProductContext); ok {
			len++
		}
	}

	tst := make([]IProductContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProductContext); ok {
			tst[i] = t.(IProductContext)
			i++
		}
	}

	return tst
}

func (s *AdditionContext) Product(i int) IProductContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductContext)
}

func (s *AdditionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AdditionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *AdditionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitAddition(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Addition() (localctx IAdditionContext) {
	localctx = NewAdditionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, RelationalParserRULE_addition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(230)
		p.Product()
	}
	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RelationalParserT__38 || _la == RelationalParserT__39 {
		{
			p.SetState(231)
			_la = p.GetTokenStream().LA(1)

			if !(_la == RelationalParserT__38 || _la == RelationalParserT__39) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(232)
			p.Product()
		}

		p.SetState(237)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IProductContext is an interface to support dynamic dispatch.
type IProductContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllFactor() []IFactorContext
	Factor(i int) IFactorContext

	// IsProductContext differentiates from other interfaces.
	IsProductContext()
}

type ProductContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProductContext() *ProductContext {
	var p = new(ProductContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_product
	return p
}

func InitEmptyProductContext(p *ProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_product
}

func (*ProductContext) IsProductContext() {}

func NewProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductContext {
	var p = new(ProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_product

	return p
}

func (s *ProductContext) GetParser() antlr.Parser { return s.parser }

func (s *ProductContext) AllFactor() []IFactorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFactorContext); ok {
			len++
		}
	}

	tst := make([]IFactorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFactorContext); ok {
			tst[i] = t.(IFactorContext)
			i++
		}
	}

	return tst
}

func (s *ProductContext) Factor(i int) IFactorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFactorContext)
}

func (s *ProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ProductContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitProduct(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Product() (localctx IProductContext) {
	localctx = NewProductContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, RelationalParserRULE_product)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(238)
		p.Factor()
	}
	p.SetState(243)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15393162788864) != 0 {
		{
			p.SetState(239)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15393162788864) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(240)
			p.Factor()
		}

		p.SetState(245)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IFactorContext is an interface to support dynamic dispatch.
type IFactorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsFactorContext differentiates from other interfaces.
	IsFactorContext()
}

type FactorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFactorContext() *FactorContext {
	var p = new(FactorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_factor
	return p
}

func InitEmptyFactorContext(p *FactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_factor
}

func (*FactorContext) IsFactorContext() {}

func NewFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FactorContext {
	var p = new(FactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_factor

	return p
}

func (s *FactorContext) GetParser() antlr.Parser { return s.parser }

func (s *FactorContext) CopyAll(ctx *FactorContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *FactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type CountingContext struct {
	FactorContext
}

func NewCountingContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CountingContext {
	var p = new(CountingContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *CountingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CountingContext) Interval() IIntervalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIntervalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIntervalContext)
}

func (s *CountingContext) Generators() IGeneratorsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorsContext)
}

func (s *CountingContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *CountingContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *CountingContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitCounting(s)

	default:
		return t.VisitChildren(s)
	}
}

type ReferenceContext struct {
	FactorContext
}

func NewReferenceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ReferenceContext {
	var p = new(ReferenceContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *ReferenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReferenceContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ReferenceContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitReference(s)

	default:
		return t.VisitChildren(s)
	}
}

type TotalContext struct {
	FactorContext
}

func NewTotalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *TotalContext {
	var p = new(TotalContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *TotalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TotalContext) Addition() IAdditionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAdditionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAdditionContext)
}

func (s *TotalContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitTotal(s)

	default:
		return t.VisitChildren(s)
	}
}

type PrefixedContext struct {
	FactorContext
	op antlr.Token
}

func NewPrefixedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PrefixedContext {
	var p = new(PrefixedContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *PrefixedContext) GetOp() antlr.Token { return s.op }

func (s *PrefixedContext) SetOp(v antlr.Token) { s.op = v }

func (s *PrefixedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixedContext) Factor() IFactorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFactorContext)
}

func (s *PrefixedContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitPrefixed(s)

	default:
		return t.VisitChildren(s)
	}
}

type ConstantContext struct {
	FactorContext
}

func NewConstantContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstantContext {
	var p = new(ConstantContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *ConstantContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstantContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(RelationalParserINTEGER, 0)
}

func (s *ConstantContext) DECIMAL() antlr.TerminalNode {
	return s.GetToken(RelationalParserDECIMAL, 0)
}

func (s *ConstantContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(RelationalParserQUOTED, 0)
}

func (s *ConstantContext) STRING() antlr.TerminalNode {
	return s.GetToken(RelationalParserSTRING, 0)
}

func (s *ConstantContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitConstant(s)

	default:
		return t.VisitChildren(s)
	}
}

type ConditionalContext struct {
	FactorContext
}

func NewConditionalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConditionalContext {
	var p = new(ConditionalContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) Branches() IBranchesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBranchesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBranchesContext)
}

func (s *ConditionalContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitConditional(s)

	default:
		return t.VisitChildren(s)
	}
}

type ApplicationContext struct {
	FactorContext
}

func NewApplicationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ApplicationContext {
	var p = new(ApplicationContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *ApplicationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ApplicationContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *ApplicationContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ApplicationContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ApplicationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitApplication(s)

	default:
		return t.VisitChildren(s)
	}
}

type ExistenceContext struct {
	FactorContext
}

func NewExistenceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ExistenceContext {
	var p = new(ExistenceContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *ExistenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExistenceContext) Generators() IGeneratorsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorsContext)
}

func (s *ExistenceContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitExistence(s)

	default:
		return t.VisitChildren(s)
	}
}

type ListContext struct {
	FactorContext
}

func NewListContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ListContext {
	var p = new(ListContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *ListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ListContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ListContext) Generators() IGeneratorsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorsContext)
}

func (s *ListContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitList(s)

	default:
		return t.VisitChildren(s)
	}
}

type ParenthesisContext struct {
	FactorContext
}

func NewParenthesisContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ParenthesisContext {
	var p = new(ParenthesisContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *ParenthesisContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParenthesisContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ParenthesisContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ParenthesisContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitParenthesis(s)

	default:
		return t.VisitChildren(s)
	}
}

type BracesContext struct {
	FactorContext
}

func NewBracesContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BracesContext {
	var p = new(BracesContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *BracesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BracesContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *BracesContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *BracesContext) Generators() IGeneratorsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorsContext)
}

func (s *BracesContext) Cartesian() ICartesianContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICartesianContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICartesianContext)
}

func (s *BracesContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitBraces(s)

	default:
		return t.VisitChildren(s)
	}
}

type SummationContext struct {
	FactorContext
}

func NewSummationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SummationContext {
	var p = new(SummationContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *SummationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SummationContext) Generators() IGeneratorsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorsContext)
}

func (s *SummationContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *SummationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitSummation(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Factor() (localctx IFactorContext) {
	localctx = NewFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, RelationalParserRULE_factor)
	var _la int

	p.SetState(349)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 40, p.GetParserRuleContext()) {
	case 1:
		localctx = NewPrefixedContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(246)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PrefixedContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&53876069761024) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PrefixedContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(247)
			p.Factor()
		}

	case 2:
		localctx = NewConstantContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(248)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-46)) & ^0x3f) == 0 && ((int64(1)<<(_la-46))&491523) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case 3:
		localctx = NewExistenceContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(249)
			p.Match(RelationalParserT__47)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(250)
			p.Match(RelationalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(251)
			p.Generators()
		}
		{
			p.SetState(252)
			p.Match(RelationalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		localctx = NewCountingContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(254)
			p.Match(RelationalParserT__48)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(255)
			p.Match(RelationalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(256)
			p.Interval()
		}
		p.SetState(266)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case RelationalParserT__8:
			{
				p.SetState(257)
				p.Match(RelationalParserT__8)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(258)
				p.Match(RelationalParserT__7)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(259)
				p.Generators()
			}

		case RelationalParserT__2:
			p.SetState(262)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == RelationalParserT__2 {
				{
					p.SetState(260)
					p.Match(RelationalParserT__2)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(261)
					p.Expr()
				}

				p.SetState(264)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(268)
			p.Match(RelationalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 5:
		localctx = NewSummationContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(270)
			p.Match(RelationalParserT__49)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(271)
			p.Match(RelationalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(272)
			p.Generators()
		}
		{
			p.SetState(273)
			p.Match(RelationalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(274)
			p.Match(RelationalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(275)
			p.Expr()
		}
		{
			p.SetState(276)
			p.Match(RelationalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 6:
		localctx = NewTotalContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(278)
			p.Match(RelationalParserT__49)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(279)
			p.Match(RelationalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(280)
			p.Addition()
		}
		{
			p.SetState(281)
			p.Match(RelationalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 7:
		localctx = NewConditionalContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(283)
			p.Match(RelationalParserT__50)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(284)
			p.Branches()
		}
		{
			p.SetState(285)
			p.Match(RelationalParserT__51)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 8:
		localctx = NewListContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(287)
			p.Match(RelationalParserT__32)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(299)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-1)) & ^0x3f) == 0 && ((int64(1)<<(_la-1))&-310756616305442655) != 0 {
			{
				p.SetState(288)
				p.Expr()
			}
			p.SetState(297)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case RelationalParserT__2:
				p.SetState(291)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for ok := true; ok; ok = _la == RelationalParserT__2 {
					{
						p.SetState(289)
						p.Match(RelationalParserT__2)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(290)
						p.Expr()
					}

					p.SetState(293)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case RelationalParserT__52:
				{
					p.SetState(295)
					p.Match(RelationalParserT__52)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(296)
					p.Generators()
				}

			case RelationalParserT__33:

			default:
			}

		}
		{
			p.SetState(301)
			p.Match(RelationalParserT__33)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 9:
		localctx = NewApplicationContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(302)
			p.Word()
		}
		{
			p.SetState(303)
			p.Match(RelationalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(312)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-1)) & ^0x3f) == 0 && ((int64(1)<<(_la-1))&-310756616305442655) != 0 {
			{
				p.SetState(304)
				p.Expr()
			}
			p.SetState(309)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == RelationalParserT__2 {
				{
					p.SetState(305)
					p.Match(RelationalParserT__2)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(306)
					p.Expr()
				}

				p.SetState(311)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(314)
			p.Match(RelationalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 10:
		localctx = NewReferenceContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(316)
			p.Name()
		}

	case 11:
		localctx = NewParenthesisContext(p, localctx)
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(317)
			p.Match(RelationalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(318)
			p.Expr()
		}
		p.SetState(323)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == RelationalParserT__2 {
			{
				p.SetState(319)
				p.Match(RelationalParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(320)
				p.Expr()
			}

			p.SetState(325)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(326)
			p.Match(RelationalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 12:
		localctx = NewBracesContext(p, localctx)
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(328)
			p.Match(RelationalParserT__53)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(346)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-1)) & ^0x3f) == 0 && ((int64(1)<<(_la-1))&-310756616305442655) != 0 {
			{
				p.SetState(329)
				p.Expr()
			}
			p.SetState(344)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case RelationalParserT__2:
				p.SetState(332)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for ok := true; ok; ok = _la == RelationalParserT__2 {
					{
						p.SetState(330)
						p.Match(RelationalParserT__2)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(331)
						p.Expr()
					}

					p.SetState(334)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case RelationalParserT__52:
				{
					p.SetState(336)
					p.Match(RelationalParserT__52)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(337)
					p.Generators()
				}

			case RelationalParserT__9:
				{
					p.SetState(338)
					p.Match(RelationalParserT__9)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(339)
					p.Cartesian()
				}
				p.SetState(342)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == RelationalParserT__52 {
					{
						p.SetState(340)
						p.Match(RelationalParserT__52)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(341)
						p.Expr()
					}

				}

			case RelationalParserT__54:

			default:
			}

		}
		{
			p.SetState(348)
			p.Match(RelationalParserT__54)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IBranchesContext is an interface to support dynamic dispatch.
type IBranchesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext

	// IsBranchesContext differentiates from other interfaces.
	IsBranchesContext()
}

type BranchesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBranchesContext() *BranchesContext {
	var p = new(BranchesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_branches
	return p
}

func InitEmptyBranchesContext(p *BranchesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_branches
}

func (*BranchesContext) IsBranchesContext() {}

func NewBranchesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BranchesContext {
	var p = new(BranchesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_branches

	return p
}

func (s *BranchesContext) GetParser() antlr.Parser { return s.parser }

func (s *BranchesContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *BranchesContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *BranchesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BranchesContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitBranches(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Branches() (localctx IBranchesContext) {
	localctx = NewBranchesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, RelationalParserRULE_branches)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(351)
		p.Expr()
	}
	{
		p.SetState(352)
		p.Match(RelationalParserT__55)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(353)
		p.Expr()
	}
	p.SetState(361)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RelationalParserT__56 {
		{
			p.SetState(354)
			p.Match(RelationalParserT__56)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(355)
			p.Expr()
		}
		{
			p.SetState(356)
			p.Match(RelationalParserT__55)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(357)
			p.Expr()
		}

		p.SetState(363)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(366)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RelationalParserT__57 {
		{
			p.SetState(364)
			p.Match(RelationalParserT__57)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(365)
			p.Expr()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IGeneratorsContext is an interface to support dynamic dispatch.
type IGeneratorsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllGenerator() []IGeneratorContext
	Generator(i int) IGeneratorContext
	Expr() IExprContext

	// IsGeneratorsContext differentiates from other interfaces.
	IsGeneratorsContext()
}

type GeneratorsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGeneratorsContext() *GeneratorsContext {
	var p = new(GeneratorsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_generators
	return p
}

func InitEmptyGeneratorsContext(p *GeneratorsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_generators
}

func (*GeneratorsContext) IsGeneratorsContext() {}

func NewGeneratorsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GeneratorsContext {
	var p = new(GeneratorsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_generators

	return p
}

func (s *GeneratorsContext) GetParser() antlr.Parser { return s.parser }

func (s *GeneratorsContext) AllGenerator() []IGeneratorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGeneratorContext); ok {
			len++
		}
	}

	tst := make([]IGeneratorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGeneratorContext); ok {
			tst[i] = t.(IGeneratorContext)
			i++
		}
	}

	return tst
}

func (s *GeneratorsContext) Generator(i int) IGeneratorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *GeneratorsContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *GeneratorsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GeneratorsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *GeneratorsContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitGenerators(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Generators() (localctx IGeneratorsContext) {
	localctx = NewGeneratorsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, RelationalParserRULE_generators)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(368)
		p.Generator()
	}
	p.SetState(373)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == RelationalParserT__2 || _la == RelationalParserT__22 {
		{
			p.SetState(369)
			_la = p.GetTokenStream().LA(1)

			if !(_la == RelationalParserT__2 || _la == RelationalParserT__22) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(370)
			p.Generator()
		}

		p.SetState(375)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(378)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == RelationalParserT__52 {
		{
			p.SetState(376)
			p.Match(RelationalParserT__52)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(377)
			p.Expr()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IGeneratorContext is an interface to support dynamic dispatch.
type IGeneratorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAddition() []IAdditionContext
	Addition(i int) IAdditionContext
	Cartesian() ICartesianContext
	Relation() IRelationContext

	// IsGeneratorContext differentiates from other interfaces.
	IsGeneratorContext()
}

type GeneratorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGeneratorContext() *GeneratorContext {
	var p = new(GeneratorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_generator
	return p
}

func InitEmptyGeneratorContext(p *GeneratorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_generator
}

func (*GeneratorContext) IsGeneratorContext() {}

func NewGeneratorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GeneratorContext {
	var p = new(GeneratorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_generator

	return p
}

func (s *GeneratorContext) GetParser() antlr.Parser { return s.parser }

func (s *GeneratorContext) AllAddition() []IAdditionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAdditionContext); ok {
			len++
		}
	}

	tst := make([]IAdditionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAdditionContext); ok {
			tst[i] = t.(IAdditionContext)
			i++
		}
	}

	return tst
}

func (s *GeneratorContext) Addition(i int) IAdditionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAdditionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAdditionContext)
}

func (s *GeneratorContext) Cartesian() ICartesianContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICartesianContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICartesianContext)
}

func (s *GeneratorContext) Relation() IRelationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRelationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRelationContext)
}

func (s *GeneratorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GeneratorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *GeneratorContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitGenerator(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Generator() (localctx IGeneratorContext) {
	localctx = NewGeneratorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, RelationalParserRULE_generator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(380)
		p.Addition()
	}
	p.SetState(390)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case RelationalParserT__58:
		p.SetState(383)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == RelationalParserT__58 {
			{
				p.SetState(381)
				p.Match(RelationalParserT__58)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(382)
				p.Addition()
			}

			p.SetState(385)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case RelationalParserT__6, RelationalParserT__25, RelationalParserT__26, RelationalParserT__27, RelationalParserT__28, RelationalParserT__29, RelationalParserT__30:
		{
			p.SetState(387)
			p.Relation()
		}
		{
			p.SetState(388)
			p.Addition()
		}

	case RelationalParserT__9, RelationalParserT__10:

	default:
	}
	{
		p.SetState(392)
		_la = p.GetTokenStream().LA(1)

		if !(_la == RelationalParserT__9 || _la == RelationalParserT__10) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(393)
		p.Cartesian()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Word() IWordContext

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *NameContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitName(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, RelationalParserRULE_name)
	p.SetState(398)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case RelationalParserT__0, RelationalParserT__5, RelationalParserT__16, RelationalParserT__17, RelationalParserT__50, RelationalParserT__51, RelationalParserT__55, RelationalParserT__56, RelationalParserT__57, RelationalParserID:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(395)
			p.Word()
		}

	case RelationalParserT__48:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(396)
			p.Match(RelationalParserT__48)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case RelationalParserT__49:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(397)
			p.Match(RelationalParserT__49)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IWordContext is an interface to support dynamic dispatch.
type IWordContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ID() antlr.TerminalNode

	// IsWordContext differentiates from other interfaces.
	IsWordContext()
}

type WordContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWordContext() *WordContext {
	var p = new(WordContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_word
	return p
}

func InitEmptyWordContext(p *WordContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = RelationalParserRULE_word
}

func (*WordContext) IsWordContext() {}

func NewWordContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WordContext {
	var p = new(WordContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = RelationalParserRULE_word

	return p
}

func (s *WordContext) GetParser() antlr.Parser { return s.parser }

func (s *WordContext) ID() antlr.TerminalNode {
	return s.GetToken(RelationalParserID, 0)
}

func (s *WordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WordContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *WordContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case RelationalVisitor:
		return t.VisitWord(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *RelationalParser) Word() (localctx IWordContext) {
	localctx = NewWordContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, RelationalParserRULE_word)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(400)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1664080062313791554) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
