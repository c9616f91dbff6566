// Code generated from Bup.g4 by ANTLR 4.13.1. DO NOT EDIT.

package bup // Bup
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

type BupParser struct {
	*antlr.BaseParser
}

var BupParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func bupParserInit() {
	staticData := &BupParserStaticData
	staticData.LiteralNames = []string{
		"", "'entities'", "':'", "'viewpoint'", "';'", "'predicates'", "'{'",
		"'}'", "'param'", "'int'", "'bool'", "'='", "','", "'var'", "'['", "']'",
		"'include'", "'('", "')'", "'constraints'", "'output'", "'forall'",
		"'if'", "'else'", "'@'", "'in'", "'|'", "'++'", "'..'", "'<->'", "'->'",
		"'<-'", "'&'", "'or'", "'and'", "'=='", "'!='", "'<'", "'<='", "'>'",
		"'>='", "'+'", "'-'", "'*'", "'/'", "'%'", "'?'", "'!'", "'not'", "'.'",
		"'_'", "'true'", "'false'", "'where'", "'sizeof'", "'length'", "'sum'",
		"'min'", "'max'", "'land'", "'lor'", "'EO'", "'AMO'", "'ALO'", "'EK'",
		"'AMK'", "'ALK'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "SET_OPERATOR",
		"NAME", "INTEGER", "STRING", "DIMACS_COMMENT", "LINE_COMMENT", "BLOCK_COMMENT",
		"SPACE",
	}
	staticData.RuleNames = []string{
		"model", "predicateFile", "entity", "declaration", "variable", "dimension",
		"definition", "include", "predicate", "local", "constraints", "output",
		"statement", "block", "loop", "expr", "operand", "step", "atom", "name",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 74, 400, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 1, 0, 1, 0, 1,
		0, 5, 0, 44, 8, 0, 10, 0, 12, 0, 47, 9, 0, 3, 0, 49, 8, 0, 1, 0, 1, 0,
		1, 0, 1, 0, 1, 0, 5, 0, 56, 8, 0, 10, 0, 12, 0, 59, 9, 0, 1, 0, 1, 0, 1,
		0, 5, 0, 64, 8, 0, 10, 0, 12, 0, 67, 9, 0, 3, 0, 69, 8, 0, 1, 0, 1, 0,
		3, 0, 73, 8, 0, 1, 0, 1, 0, 1, 1, 5, 1, 78, 8, 1, 10, 1, 12, 1, 81, 9,
		1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 90, 8, 2, 10, 2, 12,
		2, 93, 9, 2, 1, 2, 1, 2, 3, 2, 97, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 3, 3,
		103, 8, 3, 1, 3, 1, 3, 5, 3, 107, 8, 3, 10, 3, 12, 3, 110, 9, 3, 1, 3,
		1, 3, 1, 3, 5, 3, 115, 8, 3, 10, 3, 12, 3, 118, 9, 3, 1, 3, 1, 3, 1, 3,
		1, 3, 1, 3, 5, 3, 125, 8, 3, 10, 3, 12, 3, 128, 9, 3, 3, 3, 130, 8, 3,
		1, 3, 3, 3, 133, 8, 3, 3, 3, 135, 8, 3, 1, 4, 1, 4, 3, 4, 139, 8, 4, 1,
		4, 1, 4, 5, 4, 143, 8, 4, 10, 4, 12, 4, 146, 9, 4, 1, 5, 1, 5, 3, 5, 150,
		8, 5, 1, 5, 1, 5, 1, 6, 1, 6, 3, 6, 156, 8, 6, 1, 7, 1, 7, 1, 7, 1, 7,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 167, 8, 8, 10, 8, 12, 8, 170, 9, 8,
		3, 8, 172, 8, 8, 1, 8, 1, 8, 1, 8, 5, 8, 177, 8, 8, 10, 8, 12, 8, 180,
		9, 8, 1, 8, 5, 8, 183, 8, 8, 10, 8, 12, 8, 186, 9, 8, 1, 8, 1, 8, 3, 8,
		190, 8, 8, 1, 9, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10, 5, 10, 198, 8, 10, 10,
		10, 12, 10, 201, 9, 10, 1, 11, 1, 11, 1, 11, 3, 11, 206, 8, 11, 1, 11,
		5, 11, 209, 8, 11, 10, 11, 12, 11, 212, 9, 11, 1, 12, 1, 12, 1, 12, 1,
		12, 1, 12, 5, 12, 219, 8, 12, 10, 12, 12, 12, 222, 9, 12, 1, 12, 1, 12,
		1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1,
		12, 1, 12, 1, 12, 5, 12, 239, 8, 12, 10, 12, 12, 12, 242, 9, 12, 1, 12,
		1, 12, 3, 12, 246, 8, 12, 1, 12, 1, 12, 1, 12, 3, 12, 251, 8, 12, 1, 12,
		1, 12, 1, 12, 3, 12, 256, 8, 12, 1, 13, 1, 13, 5, 13, 260, 8, 13, 10, 13,
		12, 13, 263, 9, 13, 1, 13, 1, 13, 1, 14, 1, 14, 1, 14, 1, 14, 1, 15, 1,
		15, 1, 15, 3, 15, 274, 8, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15,
		3, 15, 282, 8, 15, 5, 15, 284, 8, 15, 10, 15, 12, 15, 287, 9, 15, 1, 15,
		1, 15, 1, 15, 1, 15, 1, 15, 3, 15, 294, 8, 15, 1, 16, 5, 16, 297, 8, 16,
		10, 16, 12, 16, 300, 9, 16, 1, 16, 1, 16, 5, 16, 304, 8, 16, 10, 16, 12,
		16, 307, 9, 16, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 3, 17, 314, 8, 17, 1,
		17, 3, 17, 317, 8, 17, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 5, 18, 324, 8,
		18, 10, 18, 12, 18, 327, 9, 18, 3, 18, 329, 8, 18, 1, 18, 3, 18, 332, 8,
		18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 5, 18,
		343, 8, 18, 10, 18, 12, 18, 346, 9, 18, 1, 18, 1, 18, 1, 18, 1, 18, 5,
		18, 352, 8, 18, 10, 18, 12, 18, 355, 9, 18, 1, 18, 1, 18, 3, 18, 359, 8,
		18, 3, 18, 361, 8, 18, 3, 18, 363, 8, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1,
		18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18,
		1, 18, 1, 18, 1, 18, 3, 18, 383, 8, 18, 1, 18, 1, 18, 1, 18, 1, 18, 5,
		18, 389, 8, 18, 10, 18, 12, 18, 392, 9, 18, 1, 18, 1, 18, 3, 18, 396, 8,
		18, 1, 19, 1, 19, 1, 19, 0, 0, 20, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20,
		22, 24, 26, 28, 30, 32, 34, 36, 38, 0, 5, 1, 0, 9, 10, 2, 0, 27, 45, 67,
		67, 2, 0, 42, 42, 47, 48, 1, 0, 67, 68, 2, 0, 51, 52, 69, 70, 452, 0, 48,
		1, 0, 0, 0, 2, 79, 1, 0, 0, 0, 4, 84, 1, 0, 0, 0, 6, 134, 1, 0, 0, 0, 8,
		136, 1, 0, 0, 0, 10, 147, 1, 0, 0, 0, 12, 155, 1, 0, 0, 0, 14, 157, 1,
		0, 0, 0, 16, 161, 1, 0, 0, 0, 18, 191, 1, 0, 0, 0, 20, 194, 1, 0, 0, 0,
		22, 202, 1, 0, 0, 0, 24, 255, 1, 0, 0, 0, 26, 257, 1, 0, 0, 0, 28, 266,
		1, 0, 0, 0, 30, 270, 1, 0, 0, 0, 32, 298, 1, 0, 0, 0, 34, 316, 1, 0, 0,
		0, 36, 395, 1, 0, 0, 0, 38, 397, 1, 0, 0, 0, 40, 41, 5, 1, 0, 0, 41, 45,
		5, 2, 0, 0, 42, 44, 3, 4, 2, 0, 43, 42, 1, 0, 0, 0, 44, 47, 1, 0, 0, 0,
		45, 43, 1, 0, 0, 0, 45, 46, 1, 0, 0, 0, 46, 49, 1, 0, 0, 0, 47, 45, 1,
		0, 0, 0, 48, 40, 1, 0, 0, 0, 48, 49, 1, 0, 0, 0, 49, 50, 1, 0, 0, 0, 50,
		51, 5, 3, 0, 0, 51, 57, 5, 2, 0, 0, 52, 53, 3, 6, 3, 0, 53, 54, 5, 4, 0,
		0, 54, 56, 1, 0, 0, 0, 55, 52, 1, 0, 0, 0, 56, 59, 1, 0, 0, 0, 57, 55,
		1, 0, 0, 0, 57, 58, 1, 0, 0, 0, 58, 68, 1, 0, 0, 0, 59, 57, 1, 0, 0, 0,
		60, 61, 5, 5, 0, 0, 61, 65, 5, 2, 0, 0, 62, 64, 3, 12, 6, 0, 63, 62, 1,
		0, 0, 0, 64, 67, 1, 0, 0, 0, 65, 63, 1, 0, 0, 0, 65, 66, 1, 0, 0, 0, 66,
		69, 1, 0, 0, 0, 67, 65, 1, 0, 0, 0, 68, 60, 1, 0, 0, 0, 68, 69, 1, 0, 0,
		0, 69, 70, 1, 0, 0, 0, 70, 72, 3, 20, 10, 0, 71, 73, 3, 22, 11, 0, 72,
		71, 1, 0, 0, 0, 72, 73, 1, 0, 0, 0, 73, 74, 1, 0, 0, 0, 74, 75, 5, 0, 0,
		1, 75, 1, 1, 0, 0, 0, 76, 78, 3, 12, 6, 0, 77, 76, 1, 0, 0, 0, 78, 81,
		1, 0, 0, 0, 79, 77, 1, 0, 0, 0, 79, 80, 1, 0, 0, 0, 80, 82, 1, 0, 0, 0,
		81, 79, 1, 0, 0, 0, 82, 83, 5, 0, 0, 1, 83, 3, 1, 0, 0, 0, 84, 85, 3, 38,
		19, 0, 85, 91, 5, 6, 0, 0, 86, 87, 3, 6, 3, 0, 87, 88, 5, 4, 0, 0, 88,
		90, 1, 0, 0, 0, 89, 86, 1, 0, 0, 0, 90, 93, 1, 0, 0, 0, 91, 89, 1, 0, 0,
		0, 91, 92, 1, 0, 0, 0, 92, 94, 1, 0, 0, 0, 93, 91, 1, 0, 0, 0, 94, 96,
		5, 7, 0, 0, 95, 97, 5, 4, 0, 0, 96, 95, 1, 0, 0, 0, 96, 97, 1, 0, 0, 0,
		97, 5, 1, 0, 0, 0, 98, 135, 3, 8, 4, 0, 99, 102, 5, 8, 0, 0, 100, 103,
		7, 0, 0, 0, 101, 103, 3, 38, 19, 0, 102, 100, 1, 0, 0, 0, 102, 101, 1,
		0, 0, 0, 103, 104, 1, 0, 0, 0, 104, 108, 3, 38, 19, 0, 105, 107, 3, 10,
		5, 0, 106, 105, 1, 0, 0, 0, 107, 110, 1, 0, 0, 0, 108, 106, 1, 0, 0, 0,
		108, 109, 1, 0, 0, 0, 109, 135, 1, 0, 0, 0, 110, 108, 1, 0, 0, 0, 111,
		112, 3, 38, 19, 0, 112, 132, 3, 38, 19, 0, 113, 115, 3, 10, 5, 0, 114,
		113, 1, 0, 0, 0, 115, 118, 1, 0, 0, 0, 116, 114, 1, 0, 0, 0, 116, 117,
		1, 0, 0, 0, 117, 133, 1, 0, 0, 0, 118, 116, 1, 0, 0, 0, 119, 120, 5, 11,
		0, 0, 120, 129, 5, 6, 0, 0, 121, 126, 3, 38, 19, 0, 122, 123, 5, 12, 0,
		0, 123, 125, 3, 38, 19, 0, 124, 122, 1, 0, 0, 0, 125, 128, 1, 0, 0, 0,
		126, 124, 1, 0, 0, 0, 126, 127, 1, 0, 0, 0, 127, 130, 1, 0, 0, 0, 128,
		126, 1, 0, 0, 0, 129, 121, 1, 0, 0, 0, 129, 130, 1, 0, 0, 0, 130, 131,
		1, 0, 0, 0, 131, 133, 5, 7, 0, 0, 132, 116, 1, 0, 0, 0, 132, 119, 1, 0,
		0, 0, 133, 135, 1, 0, 0, 0, 134, 98, 1, 0, 0, 0, 134, 99, 1, 0, 0, 0, 134,
		111, 1, 0, 0, 0, 135, 7, 1, 0, 0, 0, 136, 138, 5, 13, 0, 0, 137, 139, 5,
		10, 0, 0, 138, 137, 1, 0, 0, 0, 138, 139, 1, 0, 0, 0, 139, 140, 1, 0, 0,
		0, 140, 144, 3, 38, 19, 0, 141, 143, 3, 10, 5, 0, 142, 141, 1, 0, 0, 0,
		143, 146, 1, 0, 0, 0, 144, 142, 1, 0, 0, 0, 144, 145, 1, 0, 0, 0, 145,
		9, 1, 0, 0, 0, 146, 144, 1, 0, 0, 0, 147, 149, 5, 14, 0, 0, 148, 150, 3,
		30, 15, 0, 149, 148, 1, 0, 0, 0, 149, 150, 1, 0, 0, 0, 150, 151, 1, 0,
		0, 0, 151, 152, 5, 15, 0, 0, 152, 11, 1, 0, 0, 0, 153, 156, 3, 14, 7, 0,
		154, 156, 3, 16, 8, 0, 155, 153, 1, 0, 0, 0, 155, 154, 1, 0, 0, 0, 156,
		13, 1, 0, 0, 0, 157, 158, 5, 16, 0, 0, 158, 159, 5, 70, 0, 0, 159, 160,
		5, 4, 0, 0, 160, 15, 1, 0, 0, 0, 161, 162, 3, 38, 19, 0, 162, 171, 5, 17,
		0, 0, 163, 168, 3, 6, 3, 0, 164, 165, 5, 12, 0, 0, 165, 167, 3, 6, 3, 0,
		166, 164, 1, 0, 0, 0, 167, 170, 1, 0, 0, 0, 168, 166, 1, 0, 0, 0, 168,
		169, 1, 0, 0, 0, 169, 172, 1, 0, 0, 0, 170, 168, 1, 0, 0, 0, 171, 163,
		1, 0, 0, 0, 171, 172, 1, 0, 0, 0, 172, 173, 1, 0, 0, 0, 173, 174, 5, 18,
		0, 0, 174, 178, 5, 6, 0, 0, 175, 177, 3, 18, 9, 0, 176, 175, 1, 0, 0, 0,
		177, 180, 1, 0, 0, 0, 178, 176, 1, 0, 0, 0, 178, 179, 1, 0, 0, 0, 179,
		184, 1, 0, 0, 0, 180, 178, 1, 0, 0, 0, 181, 183, 3, 24, 12, 0, 182, 181,
		1, 0, 0, 0, 183, 186, 1, 0, 0, 0, 184, 182, 1, 0, 0, 0, 184, 185, 1, 0,
		0, 0, 185, 187, 1, 0, 0, 0, 186, 184, 1, 0, 0, 0, 187, 189, 5, 7, 0, 0,
		188, 190, 5, 4, 0, 0, 189, 188, 1, 0, 0, 0, 189, 190, 1, 0, 0, 0, 190,
		17, 1, 0, 0, 0, 191, 192, 3, 8, 4, 0, 192, 193, 5, 4, 0, 0, 193, 19, 1,
		0, 0, 0, 194, 195, 5, 19, 0, 0, 195, 199, 5, 2, 0, 0, 196, 198, 3, 24,
		12, 0, 197, 196, 1, 0, 0, 0, 198, 201, 1, 0, 0, 0, 199, 197, 1, 0, 0, 0,
		199, 200, 1, 0, 0, 0, 200, 21, 1, 0, 0, 0, 201, 199, 1, 0, 0, 0, 202, 203,
		5, 20, 0, 0, 203, 210, 5, 2, 0, 0, 204, 206, 3, 30, 15, 0, 205, 204, 1,
		0, 0, 0, 205, 206, 1, 0, 0, 0, 206, 207, 1, 0, 0, 0, 207, 209, 5, 4, 0,
		0, 208, 205, 1, 0, 0, 0, 209, 212, 1, 0, 0, 0, 210, 208, 1, 0, 0, 0, 210,
		211, 1, 0, 0, 0, 211, 23, 1, 0, 0, 0, 212, 210, 1, 0, 0, 0, 213, 214, 5,
		21, 0, 0, 214, 215, 5, 17, 0, 0, 215, 220, 3, 28, 14, 0, 216, 217, 5, 12,
		0, 0, 217, 219, 3, 28, 14, 0, 218, 216, 1, 0, 0, 0, 219, 222, 1, 0, 0,
		0, 220, 218, 1, 0, 0, 0, 220, 221, 1, 0, 0, 0, 221, 223, 1, 0, 0, 0, 222,
		220, 1, 0, 0, 0, 223, 224, 5, 18, 0, 0, 224, 225, 3, 26, 13, 0, 225, 256,
		1, 0, 0, 0, 226, 227, 5, 22, 0, 0, 227, 228, 5, 17, 0, 0, 228, 229, 3,
		30, 15, 0, 229, 230, 5, 18, 0, 0, 230, 240, 3, 26, 13, 0, 231, 232, 5,
		23, 0, 0, 232, 233, 5, 22, 0, 0, 233, 234, 5, 17, 0, 0, 234, 235, 3, 30,
		15, 0, 235, 236, 5, 18, 0, 0, 236, 237, 3, 26, 13, 0, 237, 239, 1, 0, 0,
		0, 238, 231, 1, 0, 0, 0, 239, 242, 1, 0, 0, 0, 240, 238, 1, 0, 0, 0, 240,
		241, 1, 0, 0, 0, 241, 245, 1, 0, 0, 0, 242, 240, 1, 0, 0, 0, 243, 244,
		5, 23, 0, 0, 244, 246, 3, 26, 13, 0, 245, 243, 1, 0, 0, 0, 245, 246, 1,
		0, 0, 0, 246, 256, 1, 0, 0, 0, 247, 250, 3, 30, 15, 0, 248, 249, 5, 24,
		0, 0, 249, 251, 3, 30, 15, 0, 250, 248, 1, 0, 0, 0, 250, 251, 1, 0, 0,
		0, 251, 252, 1, 0, 0, 0, 252, 253, 5, 4, 0, 0, 253, 256, 1, 0, 0, 0, 254,
		256, 5, 4, 0, 0, 255, 213, 1, 0, 0, 0, 255, 226, 1, 0, 0, 0, 255, 247,
		1, 0, 0, 0, 255, 254, 1, 0, 0, 0, 256, 25, 1, 0, 0, 0, 257, 261, 5, 6,
		0, 0, 258, 260, 3, 24, 12, 0, 259, 258, 1, 0, 0, 0, 260, 263, 1, 0, 0,
		0, 261, 259, 1, 0, 0, 0, 261, 262, 1, 0, 0, 0, 262, 264, 1, 0, 0, 0, 263,
		261, 1, 0, 0, 0, 264, 265, 5, 7, 0, 0, 265, 27, 1, 0, 0, 0, 266, 267, 3,
		38, 19, 0, 267, 268, 5, 25, 0, 0, 268, 269, 3, 30, 15, 0, 269, 29, 1, 0,
		0, 0, 270, 273, 3, 32, 16, 0, 271, 272, 5, 25, 0, 0, 272, 274, 3, 32, 16,
		0, 273, 271, 1, 0, 0, 0, 273, 274, 1, 0, 0, 0, 274, 285, 1, 0, 0, 0, 275,
		276, 5, 26, 0, 0, 276, 284, 3, 32, 16, 0, 277, 278, 7, 1, 0, 0, 278, 281,
		3, 32, 16, 0, 279, 280, 5, 25, 0, 0, 280, 282, 3, 32, 16, 0, 281, 279,
		1, 0, 0, 0, 281, 282, 1, 0, 0, 0, 282, 284, 1, 0, 0, 0, 283, 275, 1, 0,
		0, 0, 283, 277, 1, 0, 0, 0, 284, 287, 1, 0, 0, 0, 285, 283, 1, 0, 0, 0,
		285, 286, 1, 0, 0, 0, 286, 293, 1, 0, 0, 0, 287, 285, 1, 0, 0, 0, 288,
		289, 5, 46, 0, 0, 289, 290, 3, 30, 15, 0, 290, 291, 5, 2, 0, 0, 291, 292,
		3, 30, 15, 0, 292, 294, 1, 0, 0, 0, 293, 288, 1, 0, 0, 0, 293, 294, 1,
		0, 0, 0, 294, 31, 1, 0, 0, 0, 295, 297, 7, 2, 0, 0, 296, 295, 1, 0, 0,
		0, 297, 300, 1, 0, 0, 0, 298, 296, 1, 0, 0, 0, 298, 299, 1, 0, 0, 0, 299,
		301, 1, 0, 0, 0, 300, 298, 1, 0, 0, 0, 301, 305, 3, 36, 18, 0, 302, 304,
		3, 34, 17, 0, 303, 302, 1, 0, 0, 0, 304, 307, 1, 0, 0, 0, 305, 303, 1,
		0, 0, 0, 305, 306, 1, 0, 0, 0, 306, 33, 1, 0, 0, 0, 307, 305, 1, 0, 0,
		0, 308, 309, 5, 49, 0, 0, 309, 317, 3, 38, 19, 0, 310, 313, 5, 14, 0, 0,
		311, 314, 5, 50, 0, 0, 312, 314, 3, 30, 15, 0, 313, 311, 1, 0, 0, 0, 313,
		312, 1, 0, 0, 0, 314, 315, 1, 0, 0, 0, 315, 317, 5, 15, 0, 0, 316, 308,
		1, 0, 0, 0, 316, 310, 1, 0, 0, 0, 317, 35, 1, 0, 0, 0, 318, 331, 7, 3,
		0, 0, 319, 328, 5, 17, 0, 0, 320, 325, 3, 30, 15, 0, 321, 322, 5, 12, 0,
		0, 322, 324, 3, 30, 15, 0, 323, 321, 1, 0, 0, 0, 324, 327, 1, 0, 0, 0,
		325, 323, 1, 0, 0, 0, 325, 326, 1, 0, 0, 0, 326, 329, 1, 0, 0, 0, 327,
		325, 1, 0, 0, 0, 328, 320, 1, 0, 0, 0, 328, 329, 1, 0, 0, 0, 329, 330,
		1, 0, 0, 0, 330, 332, 5, 18, 0, 0, 331, 319, 1, 0, 0, 0, 331, 332, 1, 0,
		0, 0, 332, 396, 1, 0, 0, 0, 333, 396, 7, 4, 0, 0, 334, 335, 5, 17, 0, 0,
		335, 336, 3, 30, 15, 0, 336, 337, 5, 18, 0, 0, 337, 396, 1, 0, 0, 0, 338,
		362, 5, 14, 0, 0, 339, 360, 3, 30, 15, 0, 340, 341, 5, 12, 0, 0, 341, 343,
		3, 30, 15, 0, 342, 340, 1, 0, 0, 0, 343, 346, 1, 0, 0, 0, 344, 342, 1,
		0, 0, 0, 344, 345, 1, 0, 0, 0, 345, 361, 1, 0, 0, 0, 346, 344, 1, 0, 0,
		0, 347, 348, 5, 26, 0, 0, 348, 353, 3, 28, 14, 0, 349, 350, 5, 12, 0, 0,
		350, 352, 3, 28, 14, 0, 351, 349, 1, 0, 0, 0, 352, 355, 1, 0, 0, 0, 353,
		351, 1, 0, 0, 0, 353, 354, 1, 0, 0, 0, 354, 358, 1, 0, 0, 0, 355, 353,
		1, 0, 0, 0, 356, 357, 5, 53, 0, 0, 357, 359, 3, 30, 15, 0, 358, 356, 1,
		0, 0, 0, 358, 359, 1, 0, 0, 0, 359, 361, 1, 0, 0, 0, 360, 344, 1, 0, 0,
		0, 360, 347, 1, 0, 0, 0, 361, 363, 1, 0, 0, 0, 362, 339, 1, 0, 0, 0, 362,
		363, 1, 0, 0, 0, 363, 364, 1, 0, 0, 0, 364, 396, 5, 15, 0, 0, 365, 366,
		5, 32, 0, 0, 366, 383, 5, 32, 0, 0, 367, 368, 5, 26, 0, 0, 368, 383, 5,
		26, 0, 0, 369, 383, 5, 54, 0, 0, 370, 383, 5, 55, 0, 0, 371, 383, 5, 56,
		0, 0, 372, 383, 5, 57, 0, 0, 373, 383, 5, 58, 0, 0, 374, 383, 5, 59, 0,
		0, 375, 383, 5, 60, 0, 0, 376, 383, 5, 61, 0, 0, 377, 383, 5, 62, 0, 0,
		378, 383, 5, 63, 0, 0, 379, 383, 5, 64, 0, 0, 380, 383, 5, 65, 0, 0, 381,
		383, 5, 66, 0, 0, 382, 365, 1, 0, 0, 0, 382, 367, 1, 0, 0, 0, 382, 369,
		1, 0, 0, 0, 382, 370, 1, 0, 0, 0, 382, 371, 1, 0, 0, 0, 382, 372, 1, 0,
		0, 0, 382, 373, 1, 0, 0, 0, 382, 374, 1, 0, 0, 0, 382, 375, 1, 0, 0, 0,
		382, 376, 1, 0, 0, 0, 382, 377, 1, 0, 0, 0, 382, 378, 1, 0, 0, 0, 382,
		379, 1, 0, 0, 0, 382, 380, 1, 0, 0, 0, 382, 381, 1, 0, 0, 0, 383, 384,
		1, 0, 0, 0, 384, 385, 5, 17, 0, 0, 385, 390, 3, 30, 15, 0, 386, 387, 5,
		12, 0, 0, 387, 389, 3, 30, 15, 0, 388, 386, 1, 0, 0, 0, 389, 392, 1, 0,
		0, 0, 390, 388, 1, 0, 0, 0, 390, 391, 1, 0, 0, 0, 391, 393, 1, 0, 0, 0,
		392, 390, 1, 0, 0, 0, 393, 394, 5, 18, 0, 0, 394, 396, 1, 0, 0, 0, 395,
		318, 1, 0, 0, 0, 395, 333, 1, 0, 0, 0, 395, 334, 1, 0, 0, 0, 395, 338,
		1, 0, 0, 0, 395, 382, 1, 0, 0, 0, 396, 37, 1, 0, 0, 0, 397, 398, 7, 3,
		0, 0, 398, 39, 1, 0, 0, 0, 54, 45, 48, 57, 65, 68, 72, 79, 91, 96, 102,
		108, 116, 126, 129, 132, 134, 138, 144, 149, 155, 168, 171, 178, 184, 189,
		199, 205, 210, 220, 240, 245, 250, 255, 261, 273, 281, 283, 285, 293, 298,
		305, 313, 316, 325, 328, 331, 344, 353, 358, 360, 362, 382, 390, 395,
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

// BupParserInit initializes any static state used to implement BupParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewBupParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func BupParserInit() {
	staticData := &BupParserStaticData
	staticData.once.Do(bupParserInit)
}

// NewBupParser produces a new parser instance for the optional input antlr.TokenStream.
func NewBupParser(input antlr.TokenStream) *BupParser {
	BupParserInit()
	this := new(BupParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &BupParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Bup.g4"

	return this
}

// BupParser tokens.
const (
	BupParserEOF            = antlr.TokenEOF
	BupParserT__0           = 1
	BupParserT__1           = 2
	BupParserT__2           = 3
	BupParserT__3           = 4
	BupParserT__4           = 5
	BupParserT__5           = 6
	BupParserT__6           = 7
	BupParserT__7           = 8
	BupParserT__8           = 9
	BupParserT__9           = 10
	BupParserT__10          = 11
	BupParserT__11          = 12
	BupParserT__12          = 13
	BupParserT__13          = 14
	BupParserT__14          = 15
	BupParserT__15          = 16
	BupParserT__16          = 17
	BupParserT__17          = 18
	BupParserT__18          = 19
	BupParserT__19          = 20
	BupParserT__20          = 21
	BupParserT__21          = 22
	BupParserT__22          = 23
	BupParserT__23          = 24
	BupParserT__24          = 25
	BupParserT__25          = 26
	BupParserT__26          = 27
	BupParserT__27          = 28
	BupParserT__28          = 29
	BupParserT__29          = 30
	BupParserT__30          = 31
	BupParserT__31          = 32
	BupParserT__32          = 33
	BupParserT__33          = 34
	BupParserT__34          = 35
	BupParserT__35          = 36
	BupParserT__36          = 37
	BupParserT__37          = 38
	BupParserT__38          = 39
	BupParserT__39          = 40
	BupParserT__40          = 41
	BupParserT__41          = 42
	BupParserT__42          = 43
	BupParserT__43          = 44
	BupParserT__44          = 45
	BupParserT__45          = 46
	BupParserT__46          = 47
	BupParserT__47          = 48
	BupParserT__48          = 49
	BupParserT__49          = 50
	BupParserT__50          = 51
	BupParserT__51          = 52
	BupParserT__52          = 53
	BupParserT__53          = 54
	BupParserT__54          = 55
	BupParserT__55          = 56
	BupParserT__56          = 57
	BupParserT__57          = 58
	BupParserT__58          = 59
	BupParserT__59          = 60
	BupParserT__60          = 61
	BupParserT__61          = 62
	BupParserT__62          = 63
	BupParserT__63          = 64
	BupParserT__64          = 65
	BupParserT__65          = 66
	BupParserSET_OPERATOR   = 67
	BupParserNAME           = 68
	BupParserINTEGER        = 69
	BupParserSTRING         = 70
	BupParserDIMACS_COMMENT = 71
	BupParserLINE_COMMENT   = 72
	BupParserBLOCK_COMMENT  = 73
	BupParserSPACE          = 74
)

// BupParser rules.
const (
	BupParserRULE_model         = 0
	BupParserRULE_predicateFile = 1
	BupParserRULE_entity        = 2
	BupParserRULE_declaration   = 3
	BupParserRULE_variable      = 4
	BupParserRULE_dimension     = 5
	BupParserRULE_definition    = 6
	BupParserRULE_include       = 7
	BupParserRULE_predicate     = 8
	BupParserRULE_local         = 9
	BupParserRULE_constraints   = 10
	BupParserRULE_output        = 11
	BupParserRULE_statement     = 12
	BupParserRULE_block         = 13
	BupParserRULE_loop          = 14
	BupParserRULE_expr          = 15
	BupParserRULE_operand       = 16
	BupParserRULE_step          = 17
	BupParserRULE_atom          = 18
	BupParserRULE_name          = 19
)

// IModelContext is an interface to support dynamic dispatch.
type IModelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Constraints() IConstraintsContext
	EOF() antlr.TerminalNode
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext
	Output() IOutputContext
	AllEntity() []IEntityContext
	Entity(i int) IEntityContext
	AllDefinition() []IDefinitionContext
	Definition(i int) IDefinitionContext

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
	p.RuleIndex = BupParserRULE_model
	return p
}

func InitEmptyModelContext(p *ModelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_model
}

func (*ModelContext) IsModelContext() {}

func NewModelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModelContext {
	var p = new(ModelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_model

	return p
}

func (s *ModelContext) GetParser() antlr.Parser { return s.parser }

func (s *ModelContext) Constraints() IConstraintsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstraintsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstraintsContext)
}

func (s *ModelContext) EOF() antlr.TerminalNode {
	return s.GetToken(BupParserEOF, 0)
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

func (s *ModelContext) Output() IOutputContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOutputContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOutputContext)
}

func (s *ModelContext) AllEntity() []IEntityContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEntityContext); ok {
			len++
		}
	}

	tst := make([]IEntityContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEntityContext); ok {
			tst[i] = t.(IEntityContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) Entity(i int) IEntityContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntityContext); ok {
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

	return t.(IEntityContext)
}

func (s *ModelContext) AllDefinition() []IDefinitionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDefinitionContext); ok {
			len++
		}
	}

	tst := make([]IDefinitionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDefinitionContext); ok {
			tst[i] = t.(IDefinitionContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) Definition(i int) IDefinitionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefinitionContext); ok {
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

	return t.(IDefinitionContext)
}

func (s *ModelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ModelContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitModel(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Model() (localctx IModelContext) {
	localctx = NewModelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, BupParserRULE_model)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(48)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BupParserT__0 {
		{
			p.SetState(40)
			p.Match(BupParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(41)
			p.Match(BupParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(45)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BupParserSET_OPERATOR || _la == BupParserNAME {
			{
				p.SetState(42)
				p.Entity()
			}

			p.SetState(47)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(50)
		p.Match(BupParserT__2)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(51)
		p.Match(BupParserT__1)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(57)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-8)) & ^0x3f) == 0 && ((int64(1)<<(_la-8))&1729382256910270497) != 0 {
		{
			p.SetState(52)
			p.Declaration()
		}
		{
			p.SetState(53)
			p.Match(BupParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(59)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(68)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BupParserT__4 {
		{
			p.SetState(60)
			p.Match(BupParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(61)
			p.Match(BupParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(65)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64((_la-16)) & ^0x3f) == 0 && ((int64(1)<<(_la-16))&6755399441055745) != 0 {
			{
				p.SetState(62)
				p.Definition()
			}

			p.SetState(67)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(70)
		p.Constraints()
	}
	p.SetState(72)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BupParserT__19 {
		{
			p.SetState(71)
			p.Output()
		}

	}
	{
		p.SetState(74)
		p.Match(BupParserEOF)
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

// IPredicateFileContext is an interface to support dynamic dispatch.
type IPredicateFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllDefinition() []IDefinitionContext
	Definition(i int) IDefinitionContext

	// IsPredicateFileContext differentiates from other interfaces.
	IsPredicateFileContext()
}

type PredicateFileContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPredicateFileContext() *PredicateFileContext {
	var p = new(PredicateFileContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_predicateFile
	return p
}

func InitEmptyPredicateFileContext(p *PredicateFileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_predicateFile
}

func (*PredicateFileContext) IsPredicateFileContext() {}

func NewPredicateFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PredicateFileContext {
	var p = new(PredicateFileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_predicateFile

	return p
}

func (s *PredicateFileContext) GetParser() antlr.Parser { return s.parser }

func (s *PredicateFileContext) EOF() antlr.TerminalNode {
	return s.GetToken(BupParserEOF, 0)
}

func (s *PredicateFileContext) AllDefinition() []IDefinitionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDefinitionContext); ok {
			len++
		}
	}

	tst := make([]IDefinitionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDefinitionContext); ok {
			tst[i] = t.(IDefinitionContext)
			i++
		}
	}

	return tst
}

func (s *PredicateFileContext) Definition(i int) IDefinitionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefinitionContext); ok {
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

	return t.(IDefinitionContext)
}

func (s *PredicateFileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PredicateFileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *PredicateFileContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitPredicateFile(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) PredicateFile() (localctx IPredicateFileContext) {
	localctx = NewPredicateFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, BupParserRULE_predicateFile)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(79)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-16)) & ^0x3f) == 0 && ((int64(1)<<(_la-16))&6755399441055745) != 0 {
		{
			p.SetState(76)
			p.Definition()
		}

		p.SetState(81)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(82)
		p.Match(BupParserEOF)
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

// IEntityContext is an interface to support dynamic dispatch.
type IEntityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsEntityContext differentiates from other interfaces.
	IsEntityContext()
}

type EntityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEntityContext() *EntityContext {
	var p = new(EntityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_entity
	return p
}

func InitEmptyEntityContext(p *EntityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_entity
}

func (*EntityContext) IsEntityContext() {}

func NewEntityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EntityContext {
	var p = new(EntityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_entity

	return p
}

func (s *EntityContext) GetParser() antlr.Parser { return s.parser }

func (s *EntityContext) Name() INameContext {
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

func (s *EntityContext) AllDeclaration() []IDeclarationContext {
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

func (s *EntityContext) Declaration(i int) IDeclarationContext {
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

func (s *EntityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EntityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *EntityContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitEntity(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Entity() (localctx IEntityContext) {
	localctx = NewEntityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, BupParserRULE_entity)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(84)
		p.Name()
	}
	{
		p.SetState(85)
		p.Match(BupParserT__5)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(91)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-8)) & ^0x3f) == 0 && ((int64(1)<<(_la-8))&1729382256910270497) != 0 {
		{
			p.SetState(86)
			p.Declaration()
		}
		{
			p.SetState(87)
			p.Match(BupParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(93)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(94)
		p.Match(BupParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(96)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BupParserT__3 {
		{
			p.SetState(95)
			p.Match(BupParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

	// GetParam returns the param token.
	GetParam() antlr.Token

	// GetBuiltIn returns the builtIn token.
	GetBuiltIn() antlr.Token

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// SetParam sets the param token.
	SetParam(antlr.Token)

	// SetBuiltIn sets the builtIn token.
	SetBuiltIn(antlr.Token)

	// SetOpen sets the open token.
	SetOpen(antlr.Token)

	// GetBase returns the base rule contexts.
	GetBase() INameContext

	// GetDeclared returns the declared rule contexts.
	GetDeclared() INameContext

	// Get_name returns the _name rule contexts.
	Get_name() INameContext

	// SetBase sets the base rule contexts.
	SetBase(INameContext)

	// SetDeclared sets the declared rule contexts.
	SetDeclared(INameContext)

	// Set_name sets the _name rule contexts.
	Set_name(INameContext)

	// GetMembers returns the members rule context list.
	GetMembers() []INameContext

	// SetMembers sets the members rule context list.
	SetMembers([]INameContext)

	// Getter signatures
	Variable() IVariableContext
	AllName() []INameContext
	Name(i int) INameContext
	AllDimension() []IDimensionContext
	Dimension(i int) IDimensionContext

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	param    antlr.Token
	builtIn  antlr.Token
	base     INameContext
	declared INameContext
	open     antlr.Token
	_name    INameContext
	members  []INameContext
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) GetParam() antlr.Token { return s.param }

func (s *DeclarationContext) GetBuiltIn() antlr.Token { return s.builtIn }

func (s *DeclarationContext) GetOpen() antlr.Token { return s.open }

func (s *DeclarationContext) SetParam(v antlr.Token) { s.param = v }

func (s *DeclarationContext) SetBuiltIn(v antlr.Token) { s.builtIn = v }

func (s *DeclarationContext) SetOpen(v antlr.Token) { s.open = v }

func (s *DeclarationContext) GetBase() INameContext { return s.base }

func (s *DeclarationContext) GetDeclared() INameContext { return s.declared }

func (s *DeclarationContext) Get_name() INameContext { return s._name }

func (s *DeclarationContext) SetBase(v INameContext) { s.base = v }

func (s *DeclarationContext) SetDeclared(v INameContext) { s.declared = v }

func (s *DeclarationContext) Set_name(v INameContext) { s._name = v }

func (s *DeclarationContext) GetMembers() []INameContext { return s.members }

func (s *DeclarationContext) SetMembers(v []INameContext) { s.members = v }

func (s *DeclarationContext) Variable() IVariableContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *DeclarationContext) AllName() []INameContext {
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

func (s *DeclarationContext) Name(i int) INameContext {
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

func (s *DeclarationContext) AllDimension() []IDimensionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDimensionContext); ok {
			len++
		}
	}

	tst := make([]IDimensionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDimensionContext); ok {
			tst[i] = t.(IDimensionContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) Dimension(i int) IDimensionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDimensionContext); ok {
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

	return t.(IDimensionContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *DeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, BupParserRULE_declaration)
	var _la int

	p.SetState(134)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BupParserT__12:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(98)
			p.Variable()
		}

	case BupParserT__7:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(99)

			var _m = p.Match(BupParserT__7)

			localctx.(*DeclarationContext).param = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BupParserT__8, BupParserT__9:
			{
				p.SetState(100)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*DeclarationContext).builtIn = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == BupParserT__8 || _la == BupParserT__9) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*DeclarationContext).builtIn = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case BupParserSET_OPERATOR, BupParserNAME:
			{
				p.SetState(101)

				var _x = p.Name()

				localctx.(*DeclarationContext).base = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(104)

			var _x = p.Name()

			localctx.(*DeclarationContext).declared = _x
		}
		p.SetState(108)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BupParserT__13 {
			{
				p.SetState(105)
				p.Dimension()
			}

			p.SetState(110)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BupParserSET_OPERATOR, BupParserNAME:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(111)

			var _x = p.Name()

			localctx.(*DeclarationContext).base = _x
		}
		{
			p.SetState(112)

			var _x = p.Name()

			localctx.(*DeclarationContext).declared = _x
		}
		p.SetState(132)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BupParserT__3, BupParserT__11, BupParserT__13, BupParserT__17:
			p.SetState(116)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BupParserT__13 {
				{
					p.SetState(113)
					p.Dimension()
				}

				p.SetState(118)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case BupParserT__10:
			{
				p.SetState(119)
				p.Match(BupParserT__10)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(120)

				var _m = p.Match(BupParserT__5)

				localctx.(*DeclarationContext).open = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(129)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BupParserSET_OPERATOR || _la == BupParserNAME {
				{
					p.SetState(121)

					var _x = p.Name()

					localctx.(*DeclarationContext)._name = _x
				}
				localctx.(*DeclarationContext).members = append(localctx.(*DeclarationContext).members, localctx.(*DeclarationContext)._name)
				p.SetState(126)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == BupParserT__11 {
					{
						p.SetState(122)
						p.Match(BupParserT__11)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(123)

						var _x = p.Name()

						localctx.(*DeclarationContext)._name = _x
					}
					localctx.(*DeclarationContext).members = append(localctx.(*DeclarationContext).members, localctx.(*DeclarationContext)._name)

					p.SetState(128)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			}
			{
				p.SetState(131)
				p.Match(BupParserT__6)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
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

// IVariableContext is an interface to support dynamic dispatch.
type IVariableContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	AllDimension() []IDimensionContext
	Dimension(i int) IDimensionContext

	// IsVariableContext differentiates from other interfaces.
	IsVariableContext()
}

type VariableContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariableContext() *VariableContext {
	var p = new(VariableContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) Name() INameContext {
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

func (s *VariableContext) AllDimension() []IDimensionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDimensionContext); ok {
			len++
		}
	}

	tst := make([]IDimensionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDimensionContext); ok {
			tst[i] = t.(IDimensionContext)
			i++
		}
	}

	return tst
}

func (s *VariableContext) Dimension(i int) IDimensionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDimensionContext); ok {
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

	return t.(IDimensionContext)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *VariableContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitVariable(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Variable() (localctx IVariableContext) {
	localctx = NewVariableContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, BupParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(136)
		p.Match(BupParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(138)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BupParserT__9 {
		{
			p.SetState(137)
			p.Match(BupParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(140)
		p.Name()
	}
	p.SetState(144)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BupParserT__13 {
		{
			p.SetState(141)
			p.Dimension()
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

// IDimensionContext is an interface to support dynamic dispatch.
type IDimensionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext

	// IsDimensionContext differentiates from other interfaces.
	IsDimensionContext()
}

type DimensionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDimensionContext() *DimensionContext {
	var p = new(DimensionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_dimension
	return p
}

func InitEmptyDimensionContext(p *DimensionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_dimension
}

func (*DimensionContext) IsDimensionContext() {}

func NewDimensionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DimensionContext {
	var p = new(DimensionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_dimension

	return p
}

func (s *DimensionContext) GetParser() antlr.Parser { return s.parser }

func (s *DimensionContext) Expr() IExprContext {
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

func (s *DimensionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DimensionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *DimensionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitDimension(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Dimension() (localctx IDimensionContext) {
	localctx = NewDimensionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, BupParserRULE_dimension)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(147)
		p.Match(BupParserT__13)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(149)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-14)) & ^0x3f) == 0 && ((int64(1)<<(_la-14))&144114526919593993) != 0 {
		{
			p.SetState(148)
			p.Expr()
		}

	}
	{
		p.SetState(151)
		p.Match(BupParserT__14)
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

// IDefinitionContext is an interface to support dynamic dispatch.
type IDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Include() IIncludeContext
	Predicate() IPredicateContext

	// IsDefinitionContext differentiates from other interfaces.
	IsDefinitionContext()
}

type DefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDefinitionContext() *DefinitionContext {
	var p = new(DefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_definition
	return p
}

func InitEmptyDefinitionContext(p *DefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_definition
}

func (*DefinitionContext) IsDefinitionContext() {}

func NewDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefinitionContext {
	var p = new(DefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_definition

	return p
}

func (s *DefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *DefinitionContext) Include() IIncludeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIncludeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIncludeContext)
}

func (s *DefinitionContext) Predicate() IPredicateContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPredicateContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPredicateContext)
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *DefinitionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitDefinition(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Definition() (localctx IDefinitionContext) {
	localctx = NewDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, BupParserRULE_definition)
	p.SetState(155)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BupParserT__15:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(153)
			p.Include()
		}

	case BupParserSET_OPERATOR, BupParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(154)
			p.Predicate()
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

// IIncludeContext is an interface to support dynamic dispatch.
type IIncludeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	STRING() antlr.TerminalNode

	// IsIncludeContext differentiates from other interfaces.
	IsIncludeContext()
}

type IncludeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIncludeContext() *IncludeContext {
	var p = new(IncludeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_include
	return p
}

func InitEmptyIncludeContext(p *IncludeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_include
}

func (*IncludeContext) IsIncludeContext() {}

func NewIncludeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IncludeContext {
	var p = new(IncludeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_include

	return p
}

func (s *IncludeContext) GetParser() antlr.Parser { return s.parser }

func (s *IncludeContext) STRING() antlr.TerminalNode {
	return s.GetToken(BupParserSTRING, 0)
}

func (s *IncludeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IncludeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *IncludeContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitInclude(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Include() (localctx IIncludeContext) {
	localctx = NewIncludeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, BupParserRULE_include)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(157)
		p.Match(BupParserT__15)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(158)
		p.Match(BupParserSTRING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(159)
		p.Match(BupParserT__3)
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

// IPredicateContext is an interface to support dynamic dispatch.
type IPredicateContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetEnd returns the end token.
	GetEnd() antlr.Token

	// SetEnd sets the end token.
	SetEnd(antlr.Token)

	// Getter signatures
	Name() INameContext
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext
	AllLocal() []ILocalContext
	Local(i int) ILocalContext
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsPredicateContext differentiates from other interfaces.
	IsPredicateContext()
}

type PredicateContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	end    antlr.Token
}

func NewEmptyPredicateContext() *PredicateContext {
	var p = new(PredicateContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_predicate
	return p
}

func InitEmptyPredicateContext(p *PredicateContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_predicate
}

func (*PredicateContext) IsPredicateContext() {}

func NewPredicateContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PredicateContext {
	var p = new(PredicateContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_predicate

	return p
}

func (s *PredicateContext) GetParser() antlr.Parser { return s.parser }

func (s *PredicateContext) GetEnd() antlr.Token { return s.end }

func (s *PredicateContext) SetEnd(v antlr.Token) { s.end = v }

func (s *PredicateContext) Name() INameContext {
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

func (s *PredicateContext) AllDeclaration() []IDeclarationContext {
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

func (s *PredicateContext) Declaration(i int) IDeclarationContext {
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

func (s *PredicateContext) AllLocal() []ILocalContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILocalContext); ok {
			len++
		}
	}

	tst := make([]ILocalContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILocalContext); ok {
			tst[i] = t.(ILocalContext)
			i++
		}
	}

	return tst
}

func (s *PredicateContext) Local(i int) ILocalContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILocalContext); ok {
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

	return t.(ILocalContext)
}

func (s *PredicateContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *PredicateContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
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

	return t.(IStatementContext)
}

func (s *PredicateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PredicateContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *PredicateContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitPredicate(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Predicate() (localctx IPredicateContext) {
	localctx = NewPredicateContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, BupParserRULE_predicate)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(161)
		p.Name()
	}
	{
		p.SetState(162)
		p.Match(BupParserT__16)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(171)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-8)) & ^0x3f) == 0 && ((int64(1)<<(_la-8))&1729382256910270497) != 0 {
		{
			p.SetState(163)
			p.Declaration()
		}
		p.SetState(168)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BupParserT__11 {
			{
				p.SetState(164)
				p.Match(BupParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(165)
				p.Declaration()
			}

			p.SetState(170)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(173)
		p.Match(BupParserT__17)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(174)
		p.Match(BupParserT__5)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(178)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BupParserT__12 {
		{
			p.SetState(175)
			p.Local()
		}

		p.SetState(180)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(184)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-10832384188334064) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&127) != 0) {
		{
			p.SetState(181)
			p.Statement()
		}

		p.SetState(186)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(187)

		var _m = p.Match(BupParserT__6)

		localctx.(*PredicateContext).end = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(189)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BupParserT__3 {
		{
			p.SetState(188)
			p.Match(BupParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// ILocalContext is an interface to support dynamic dispatch.
type ILocalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Variable() IVariableContext

	// IsLocalContext differentiates from other interfaces.
	IsLocalContext()
}

type LocalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLocalContext() *LocalContext {
	var p = new(LocalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_local
	return p
}

func InitEmptyLocalContext(p *LocalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_local
}

func (*LocalContext) IsLocalContext() {}

func NewLocalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LocalContext {
	var p = new(LocalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_local

	return p
}

func (s *LocalContext) GetParser() antlr.Parser { return s.parser }

func (s *LocalContext) Variable() IVariableContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *LocalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LocalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LocalContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitLocal(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Local() (localctx ILocalContext) {
	localctx = NewLocalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, BupParserRULE_local)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(191)
		p.Variable()
	}
	{
		p.SetState(192)
		p.Match(BupParserT__3)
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

// IConstraintsContext is an interface to support dynamic dispatch.
type IConstraintsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsConstraintsContext differentiates from other interfaces.
	IsConstraintsContext()
}

type ConstraintsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConstraintsContext() *ConstraintsContext {
	var p = new(ConstraintsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_constraints
	return p
}

func InitEmptyConstraintsContext(p *ConstraintsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_constraints
}

func (*ConstraintsContext) IsConstraintsContext() {}

func NewConstraintsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstraintsContext {
	var p = new(ConstraintsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_constraints

	return p
}

func (s *ConstraintsContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstraintsContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *ConstraintsContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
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

	return t.(IStatementContext)
}

func (s *ConstraintsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstraintsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ConstraintsContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitConstraints(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Constraints() (localctx IConstraintsContext) {
	localctx = NewConstraintsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, BupParserRULE_constraints)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(194)
		p.Match(BupParserT__18)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(195)
		p.Match(BupParserT__1)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(199)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-10832384188334064) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&127) != 0) {
		{
			p.SetState(196)
			p.Statement()
		}

		p.SetState(201)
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

// IOutputContext is an interface to support dynamic dispatch.
type IOutputContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext

	// IsOutputContext differentiates from other interfaces.
	IsOutputContext()
}

type OutputContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOutputContext() *OutputContext {
	var p = new(OutputContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_output
	return p
}

func InitEmptyOutputContext(p *OutputContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_output
}

func (*OutputContext) IsOutputContext() {}

func NewOutputContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OutputContext {
	var p = new(OutputContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_output

	return p
}

func (s *OutputContext) GetParser() antlr.Parser { return s.parser }

func (s *OutputContext) AllExpr() []IExprContext {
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

func (s *OutputContext) Expr(i int) IExprContext {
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

func (s *OutputContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OutputContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *OutputContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitOutput(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Output() (localctx IOutputContext) {
	localctx = NewOutputContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, BupParserRULE_output)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(202)
		p.Match(BupParserT__19)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(203)
		p.Match(BupParserT__1)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(210)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-10832384194625520) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&127) != 0) {
		p.SetState(205)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-14)) & ^0x3f) == 0 && ((int64(1)<<(_la-14))&144114526919593993) != 0 {
			{
				p.SetState(204)
				p.Expr()
			}

		}
		{
			p.SetState(207)
			p.Match(BupParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(212)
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

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) CopyAll(ctx *StatementContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type ForallContext struct {
	StatementContext
}

func NewForallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ForallContext {
	var p = new(ForallContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ForallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForallContext) AllLoop() []ILoopContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILoopContext); ok {
			len++
		}
	}

	tst := make([]ILoopContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILoopContext); ok {
			tst[i] = t.(ILoopContext)
			i++
		}
	}

	return tst
}

func (s *ForallContext) Loop(i int) ILoopContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoopContext); ok {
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

	return t.(ILoopContext)
}

func (s *ForallContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ForallContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitForall(s)

	default:
		return t.VisitChildren(s)
	}
}

type ConstraintContext struct {
	StatementContext
}

func NewConstraintContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstraintContext {
	var p = new(ConstraintContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ConstraintContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstraintContext) AllExpr() []IExprContext {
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

func (s *ConstraintContext) Expr(i int) IExprContext {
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

func (s *ConstraintContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitConstraint(s)

	default:
		return t.VisitChildren(s)
	}
}

type BranchContext struct {
	StatementContext
}

func NewBranchContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BranchContext {
	var p = new(BranchContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *BranchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchContext) AllExpr() []IExprContext {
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

func (s *BranchContext) Expr(i int) IExprContext {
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

func (s *BranchContext) AllBlock() []IBlockContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBlockContext); ok {
			len++
		}
	}

	tst := make([]IBlockContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBlockContext); ok {
			tst[i] = t.(IBlockContext)
			i++
		}
	}

	return tst
}

func (s *BranchContext) Block(i int) IBlockContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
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

	return t.(IBlockContext)
}

func (s *BranchContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitBranch(s)

	default:
		return t.VisitChildren(s)
	}
}

type EmptyContext struct {
	StatementContext
}

func NewEmptyContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *EmptyContext {
	var p = new(EmptyContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *EmptyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EmptyContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitEmpty(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, BupParserRULE_statement)
	var _la int

	var _alt int

	p.SetState(255)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BupParserT__20:
		localctx = NewForallContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(213)
			p.Match(BupParserT__20)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(214)
			p.Match(BupParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(215)
			p.Loop()
		}
		p.SetState(220)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BupParserT__11 {
			{
				p.SetState(216)
				p.Match(BupParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(217)
				p.Loop()
			}

			p.SetState(222)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(223)
			p.Match(BupParserT__17)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(224)
			p.Block()
		}

	case BupParserT__21:
		localctx = NewBranchContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(226)
			p.Match(BupParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(227)
			p.Match(BupParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(228)
			p.Expr()
		}
		{
			p.SetState(229)
			p.Match(BupParserT__17)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(230)
			p.Block()
		}
		p.SetState(240)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 29, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(231)
					p.Match(BupParserT__22)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(232)
					p.Match(BupParserT__21)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(233)
					p.Match(BupParserT__16)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(234)
					p.Expr()
				}
				{
					p.SetState(235)
					p.Match(BupParserT__17)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(236)
					p.Block()
				}

			}
			p.SetState(242)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 29, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(245)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BupParserT__22 {
			{
				p.SetState(243)
				p.Match(BupParserT__22)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(244)
				p.Block()
			}

		}

	case BupParserT__13, BupParserT__16, BupParserT__25, BupParserT__31, BupParserT__41, BupParserT__46, BupParserT__47, BupParserT__50, BupParserT__51, BupParserT__53, BupParserT__54, BupParserT__55, BupParserT__56, BupParserT__57, BupParserT__58, BupParserT__59, BupParserT__60, BupParserT__61, BupParserT__62, BupParserT__63, BupParserT__64, BupParserT__65, BupParserSET_OPERATOR, BupParserNAME, BupParserINTEGER, BupParserSTRING:
		localctx = NewConstraintContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(247)
			p.Expr()
		}
		p.SetState(250)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BupParserT__23 {
			{
				p.SetState(248)
				p.Match(BupParserT__23)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(249)
				p.Expr()
			}

		}
		{
			p.SetState(252)
			p.Match(BupParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BupParserT__3:
		localctx = NewEmptyContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(254)
			p.Match(BupParserT__3)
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

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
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

	return t.(IStatementContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BlockContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitBlock(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, BupParserRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(257)
		p.Match(BupParserT__5)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(261)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-10832384188334064) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&127) != 0) {
		{
			p.SetState(258)
			p.Statement()
		}

		p.SetState(263)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(264)
		p.Match(BupParserT__6)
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

// ILoopContext is an interface to support dynamic dispatch.
type ILoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Expr() IExprContext

	// IsLoopContext differentiates from other interfaces.
	IsLoopContext()
}

type LoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoopContext() *LoopContext {
	var p = new(LoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_loop
	return p
}

func InitEmptyLoopContext(p *LoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_loop
}

func (*LoopContext) IsLoopContext() {}

func NewLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoopContext {
	var p = new(LoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_loop

	return p
}

func (s *LoopContext) GetParser() antlr.Parser { return s.parser }

func (s *LoopContext) Name() INameContext {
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

func (s *LoopContext) Expr() IExprContext {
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

func (s *LoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LoopContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitLoop(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Loop() (localctx ILoopContext) {
	localctx = NewLoopContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, BupParserRULE_loop)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(266)
		p.Name()
	}
	{
		p.SetState(267)
		p.Match(BupParserT__24)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(268)
		p.Expr()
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

	// GetS25 returns the s25 token.
	GetS25() antlr.Token

	// GetS26 returns the s26 token.
	GetS26() antlr.Token

	// GetS27 returns the s27 token.
	GetS27() antlr.Token

	// GetS28 returns the s28 token.
	GetS28() antlr.Token

	// GetS29 returns the s29 token.
	GetS29() antlr.Token

	// GetS30 returns the s30 token.
	GetS30() antlr.Token

	// GetS31 returns the s31 token.
	GetS31() antlr.Token

	// GetS32 returns the s32 token.
	GetS32() antlr.Token

	// GetS33 returns the s33 token.
	GetS33() antlr.Token

	// GetS34 returns the s34 token.
	GetS34() antlr.Token

	// GetS35 returns the s35 token.
	GetS35() antlr.Token

	// GetS36 returns the s36 token.
	GetS36() antlr.Token

	// GetS37 returns the s37 token.
	GetS37() antlr.Token

	// GetS38 returns the s38 token.
	GetS38() antlr.Token

	// GetS39 returns the s39 token.
	GetS39() antlr.Token

	// GetS40 returns the s40 token.
	GetS40() antlr.Token

	// Get_SET_OPERATOR returns the _SET_OPERATOR token.
	Get_SET_OPERATOR() antlr.Token

	// GetS41 returns the s41 token.
	GetS41() antlr.Token

	// GetS42 returns the s42 token.
	GetS42() antlr.Token

	// GetS43 returns the s43 token.
	GetS43() antlr.Token

	// GetS44 returns the s44 token.
	GetS44() antlr.Token

	// GetS45 returns the s45 token.
	GetS45() antlr.Token

	// Get_tset449 returns the _tset449 token.
	Get_tset449() antlr.Token

	// SetS25 sets the s25 token.
	SetS25(antlr.Token)

	// SetS26 sets the s26 token.
	SetS26(antlr.Token)

	// SetS27 sets the s27 token.
	SetS27(antlr.Token)

	// SetS28 sets the s28 token.
	SetS28(antlr.Token)

	// SetS29 sets the s29 token.
	SetS29(antlr.Token)

	// SetS30 sets the s30 token.
	SetS30(antlr.Token)

	// SetS31 sets the s31 token.
	SetS31(antlr.Token)

	// SetS32 sets the s32 token.
	SetS32(antlr.Token)

	// SetS33 sets the s33 token.
	SetS33(antlr.Token)

	// SetS34 sets the s34 token.
	SetS34(antlr.Token)

	// SetS35 sets the s35 token.
	SetS35(antlr.Token)

	// SetS36 sets the s36 token.
	SetS36(antlr.Token)

	// SetS37 sets the s37 token.
	SetS37(antlr.Token)

	// SetS38 sets the s38 token.
	SetS38(antlr.Token)

	// SetS39 sets the s39 token.
	SetS39(antlr.Token)

	// SetS40 sets the s40 token.
	SetS40(antlr.Token)

	// Set_SET_OPERATOR sets the _SET_OPERATOR token.
	Set_SET_OPERATOR(antlr.Token)

	// SetS41 sets the s41 token.
	SetS41(antlr.Token)

	// SetS42 sets the s42 token.
	SetS42(antlr.Token)

	// SetS43 sets the s43 token.
	SetS43(antlr.Token)

	// SetS44 sets the s44 token.
	SetS44(antlr.Token)

	// SetS45 sets the s45 token.
	SetS45(antlr.Token)

	// Set_tset449 sets the _tset449 token.
	Set_tset449(antlr.Token)

	// GetInfixes returns the infixes token list.
	GetInfixes() []antlr.Token

	// SetInfixes sets the infixes token list.
	SetInfixes([]antlr.Token)

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllSET_OPERATOR() []antlr.TerminalNode
	SET_OPERATOR(i int) antlr.TerminalNode

	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser        antlr.Parser
	s25           antlr.Token
	infixes       []antlr.Token
	s26           antlr.Token
	s27           antlr.Token
	s28           antlr.Token
	s29           antlr.Token
	s30           antlr.Token
	s31           antlr.Token
	s32           antlr.Token
	s33           antlr.Token
	s34           antlr.Token
	s35           antlr.Token
	s36           antlr.Token
	s37           antlr.Token
	s38           antlr.Token
	s39           antlr.Token
	s40           antlr.Token
	_SET_OPERATOR antlr.Token
	s41           antlr.Token
	s42           antlr.Token
	s43           antlr.Token
	s44           antlr.Token
	s45           antlr.Token
	_tset449      antlr.Token
}

func NewEmptyExprContext() *ExprContext {
	var p = new(ExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) GetS25() antlr.Token { return s.s25 }

func (s *ExprContext) GetS26() antlr.Token { return s.s26 }

func (s *ExprContext) GetS27() antlr.Token { return s.s27 }

func (s *ExprContext) GetS28() antlr.Token { return s.s28 }

func (s *ExprContext) GetS29() antlr.Token { return s.s29 }

func (s *ExprContext) GetS30() antlr.Token { return s.s30 }

func (s *ExprContext) GetS31() antlr.Token { return s.s31 }

func (s *ExprContext) GetS32() antlr.Token { return s.s32 }

func (s *ExprContext) GetS33() antlr.Token { return s.s33 }

func (s *ExprContext) GetS34() antlr.Token { return s.s34 }

func (s *ExprContext) GetS35() antlr.Token { return s.s35 }

func (s *ExprContext) GetS36() antlr.Token { return s.s36 }

func (s *ExprContext) GetS37() antlr.Token { return s.s37 }

func (s *ExprContext) GetS38() antlr.Token { return s.s38 }

func (s *ExprContext) GetS39() antlr.Token { return s.s39 }

func (s *ExprContext) GetS40() antlr.Token { return s.s40 }

func (s *ExprContext) Get_SET_OPERATOR() antlr.Token { return s._SET_OPERATOR }

func (s *ExprContext) GetS41() antlr.Token { return s.s41 }

func (s *ExprContext) GetS42() antlr.Token { return s.s42 }

func (s *ExprContext) GetS43() antlr.Token { return s.s43 }

func (s *ExprContext) GetS44() antlr.Token { return s.s44 }

func (s *ExprContext) GetS45() antlr.Token { return s.s45 }

func (s *ExprContext) Get_tset449() antlr.Token { return s._tset449 }

func (s *ExprContext) SetS25(v antlr.Token) { s.s25 = v }

func (s *ExprContext) SetS26(v antlr.Token) { s.s26 = v }

func (s *ExprContext) SetS27(v antlr.Token) { s.s27 = v }

func (s *ExprContext) SetS28(v antlr.Token) { s.s28 = v }

func (s *ExprContext) SetS29(v antlr.Token) { s.s29 = v }

func (s *ExprContext) SetS30(v antlr.Token) { s.s30 = v }

func (s *ExprContext) SetS31(v antlr.Token) { s.s31 = v }

func (s *ExprContext) SetS32(v antlr.Token) { s.s32 = v }

func (s *ExprContext) SetS33(v antlr.Token) { s.s33 = v }

func (s *ExprContext) SetS34(v antlr.Token) { s.s34 = v }

func (s *ExprContext) SetS35(v antlr.Token) { s.s35 = v }

func (s *ExprContext) SetS36(v antlr.Token) { s.s36 = v }

func (s *ExprContext) SetS37(v antlr.Token) { s.s37 = v }

func (s *ExprContext) SetS38(v antlr.Token) { s.s38 = v }

func (s *ExprContext) SetS39(v antlr.Token) { s.s39 = v }

func (s *ExprContext) SetS40(v antlr.Token) { s.s40 = v }

func (s *ExprContext) Set_SET_OPERATOR(v antlr.Token) { s._SET_OPERATOR = v }

func (s *ExprContext) SetS41(v antlr.Token) { s.s41 = v }

func (s *ExprContext) SetS42(v antlr.Token) { s.s42 = v }

func (s *ExprContext) SetS43(v antlr.Token) { s.s43 = v }

func (s *ExprContext) SetS44(v antlr.Token) { s.s44 = v }

func (s *ExprContext) SetS45(v antlr.Token) { s.s45 = v }

func (s *ExprContext) Set_tset449(v antlr.Token) { s._tset449 = v }

func (s *ExprContext) GetInfixes() []antlr.Token { return s.infixes }

func (s *ExprContext) SetInfixes(v []antlr.Token) { s.infixes = v }

func (s *ExprContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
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

	return t.(IOperandContext)
}

func (s *ExprContext) AllExpr() []IExprContext {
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

func (s *ExprContext) Expr(i int) IExprContext {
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

func (s *ExprContext) AllSET_OPERATOR() []antlr.TerminalNode {
	return s.GetTokens(BupParserSET_OPERATOR)
}

func (s *ExprContext) SET_OPERATOR(i int) antlr.TerminalNode {
	return s.GetToken(BupParserSET_OPERATOR, i)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ExprContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitExpr(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Expr() (localctx IExprContext) {
	localctx = NewExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, BupParserRULE_expr)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(270)
		p.Operand()
	}
	p.SetState(273)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BupParserT__24 {
		{
			p.SetState(271)

			var _m = p.Match(BupParserT__24)

			localctx.(*ExprContext).s25 = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*ExprContext).infixes = append(localctx.(*ExprContext).infixes, localctx.(*ExprContext).s25)
		{
			p.SetState(272)
			p.Operand()
		}

	}
	p.SetState(285)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 37, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			p.SetState(283)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case BupParserT__25:
				{
					p.SetState(275)

					var _m = p.Match(BupParserT__25)

					localctx.(*ExprContext).s26 = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				localctx.(*ExprContext).infixes = append(localctx.(*ExprContext).infixes, localctx.(*ExprContext).s26)
				{
					p.SetState(276)
					p.Operand()
				}

			case BupParserT__26, BupParserT__27, BupParserT__28, BupParserT__29, BupParserT__30, BupParserT__31, BupParserT__32, BupParserT__33, BupParserT__34, BupParserT__35, BupParserT__36, BupParserT__37, BupParserT__38, BupParserT__39, BupParserT__40, BupParserT__41, BupParserT__42, BupParserT__43, BupParserT__44, BupParserSET_OPERATOR:
				{
					p.SetState(277)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext)._tset449 = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64((_la-27)) & ^0x3f) == 0 && ((int64(1)<<(_la-27))&1099512152063) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext)._tset449 = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				localctx.(*ExprContext).infixes = append(localctx.(*ExprContext).infixes, localctx.(*ExprContext)._tset449)
				{
					p.SetState(278)
					p.Operand()
				}
				p.SetState(281)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == BupParserT__24 {
					{
						p.SetState(279)

						var _m = p.Match(BupParserT__24)

						localctx.(*ExprContext).s25 = _m
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					localctx.(*ExprContext).infixes = append(localctx.(*ExprContext).infixes, localctx.(*ExprContext).s25)
					{
						p.SetState(280)
						p.Operand()
					}

				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		}
		p.SetState(287)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 37, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(293)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BupParserT__45 {
		{
			p.SetState(288)
			p.Match(BupParserT__45)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(289)
			p.Expr()
		}
		{
			p.SetState(290)
			p.Match(BupParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(291)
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

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS47 returns the s47 token.
	GetS47() antlr.Token

	// GetS48 returns the s48 token.
	GetS48() antlr.Token

	// GetS42 returns the s42 token.
	GetS42() antlr.Token

	// Get_tset564 returns the _tset564 token.
	Get_tset564() antlr.Token

	// SetS47 sets the s47 token.
	SetS47(antlr.Token)

	// SetS48 sets the s48 token.
	SetS48(antlr.Token)

	// SetS42 sets the s42 token.
	SetS42(antlr.Token)

	// Set_tset564 sets the _tset564 token.
	Set_tset564(antlr.Token)

	// GetPrefixes returns the prefixes token list.
	GetPrefixes() []antlr.Token

	// SetPrefixes sets the prefixes token list.
	SetPrefixes([]antlr.Token)

	// Getter signatures
	Atom() IAtomContext
	AllStep() []IStepContext
	Step(i int) IStepContext

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	s47      antlr.Token
	prefixes []antlr.Token
	s48      antlr.Token
	s42      antlr.Token
	_tset564 antlr.Token
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) GetS47() antlr.Token { return s.s47 }

func (s *OperandContext) GetS48() antlr.Token { return s.s48 }

func (s *OperandContext) GetS42() antlr.Token { return s.s42 }

func (s *OperandContext) Get_tset564() antlr.Token { return s._tset564 }

func (s *OperandContext) SetS47(v antlr.Token) { s.s47 = v }

func (s *OperandContext) SetS48(v antlr.Token) { s.s48 = v }

func (s *OperandContext) SetS42(v antlr.Token) { s.s42 = v }

func (s *OperandContext) Set_tset564(v antlr.Token) { s._tset564 = v }

func (s *OperandContext) GetPrefixes() []antlr.Token { return s.prefixes }

func (s *OperandContext) SetPrefixes(v []antlr.Token) { s.prefixes = v }

func (s *OperandContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *OperandContext) AllStep() []IStepContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStepContext); ok {
			len++
		}
	}

	tst := make([]IStepContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStepContext); ok {
			tst[i] = t.(IStepContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Step(i int) IStepContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStepContext); ok {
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

	return t.(IStepContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *OperandContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitOperand(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, BupParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(298)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&426610511577088) != 0 {
		{
			p.SetState(295)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext)._tset564 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&426610511577088) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext)._tset564 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*OperandContext).prefixes = append(localctx.(*OperandContext).prefixes, localctx.(*OperandContext)._tset564)

		p.SetState(300)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(301)
		p.Atom()
	}
	p.SetState(305)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BupParserT__13 || _la == BupParserT__48 {
		{
			p.SetState(302)
			p.Step()
		}

		p.SetState(307)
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

// IStepContext is an interface to support dynamic dispatch.
type IStepContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Expr() IExprContext

	// IsStepContext differentiates from other interfaces.
	IsStepContext()
}

type StepContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStepContext() *StepContext {
	var p = new(StepContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_step
	return p
}

func InitEmptyStepContext(p *StepContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_step
}

func (*StepContext) IsStepContext() {}

func NewStepContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StepContext {
	var p = new(StepContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_step

	return p
}

func (s *StepContext) GetParser() antlr.Parser { return s.parser }

func (s *StepContext) Name() INameContext {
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

func (s *StepContext) Expr() IExprContext {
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

func (s *StepContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StepContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *StepContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitStep(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Step() (localctx IStepContext) {
	localctx = NewStepContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, BupParserRULE_step)
	p.SetState(316)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BupParserT__48:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(308)
			p.Match(BupParserT__48)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(309)
			p.Name()
		}

	case BupParserT__13:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(310)
			p.Match(BupParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(313)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BupParserT__49:
			{
				p.SetState(311)
				p.Match(BupParserT__49)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__13, BupParserT__16, BupParserT__25, BupParserT__31, BupParserT__41, BupParserT__46, BupParserT__47, BupParserT__50, BupParserT__51, BupParserT__53, BupParserT__54, BupParserT__55, BupParserT__56, BupParserT__57, BupParserT__58, BupParserT__59, BupParserT__60, BupParserT__61, BupParserT__62, BupParserT__63, BupParserT__64, BupParserT__65, BupParserSET_OPERATOR, BupParserNAME, BupParserINTEGER, BupParserSTRING:
			{
				p.SetState(312)
				p.Expr()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(315)
			p.Match(BupParserT__14)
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

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) CopyAll(ctx *AtomContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type ReferenceContext struct {
	AtomContext
	open antlr.Token
}

func NewReferenceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ReferenceContext {
	var p = new(ReferenceContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *ReferenceContext) GetOpen() antlr.Token { return s.open }

func (s *ReferenceContext) SetOpen(v antlr.Token) { s.open = v }

func (s *ReferenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReferenceContext) NAME() antlr.TerminalNode {
	return s.GetToken(BupParserNAME, 0)
}

func (s *ReferenceContext) SET_OPERATOR() antlr.TerminalNode {
	return s.GetToken(BupParserSET_OPERATOR, 0)
}

func (s *ReferenceContext) AllExpr() []IExprContext {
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

func (s *ReferenceContext) Expr(i int) IExprContext {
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

func (s *ReferenceContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitReference(s)

	default:
		return t.VisitChildren(s)
	}
}

type ConstantContext struct {
	AtomContext
}

func NewConstantContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstantContext {
	var p = new(ConstantContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *ConstantContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstantContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(BupParserINTEGER, 0)
}

func (s *ConstantContext) STRING() antlr.TerminalNode {
	return s.GetToken(BupParserSTRING, 0)
}

func (s *ConstantContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitConstant(s)

	default:
		return t.VisitChildren(s)
	}
}

type BuiltinContext struct {
	AtomContext
}

func NewBuiltinContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BuiltinContext {
	var p = new(BuiltinContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *BuiltinContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BuiltinContext) AllExpr() []IExprContext {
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

func (s *BuiltinContext) Expr(i int) IExprContext {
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

func (s *BuiltinContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitBuiltin(s)

	default:
		return t.VisitChildren(s)
	}
}

type ListContext struct {
	AtomContext
	filter IExprContext
}

func NewListContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ListContext {
	var p = new(ListContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *ListContext) GetFilter() IExprContext { return s.filter }

func (s *ListContext) SetFilter(v IExprContext) { s.filter = v }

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

func (s *ListContext) AllLoop() []ILoopContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILoopContext); ok {
			len++
		}
	}

	tst := make([]ILoopContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILoopContext); ok {
			tst[i] = t.(ILoopContext)
			i++
		}
	}

	return tst
}

func (s *ListContext) Loop(i int) ILoopContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoopContext); ok {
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

	return t.(ILoopContext)
}

func (s *ListContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitList(s)

	default:
		return t.VisitChildren(s)
	}
}

type GroupContext struct {
	AtomContext
}

func NewGroupContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GroupContext {
	var p = new(GroupContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) Expr() IExprContext {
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

func (s *GroupContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitGroup(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, BupParserRULE_atom)
	var _la int

	p.SetState(395)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BupParserSET_OPERATOR, BupParserNAME:
		localctx = NewReferenceContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(318)
			_la = p.GetTokenStream().LA(1)

			if !(_la == BupParserSET_OPERATOR || _la == BupParserNAME) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(331)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BupParserT__16 {
			{
				p.SetState(319)

				var _m = p.Match(BupParserT__16)

				localctx.(*ReferenceContext).open = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(328)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64((_la-14)) & ^0x3f) == 0 && ((int64(1)<<(_la-14))&144114526919593993) != 0 {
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

				for _la == BupParserT__11 {
					{
						p.SetState(321)
						p.Match(BupParserT__11)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(322)
						p.Expr()
					}

					p.SetState(327)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			}
			{
				p.SetState(330)
				p.Match(BupParserT__17)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case BupParserT__50, BupParserT__51, BupParserINTEGER, BupParserSTRING:
		localctx = NewConstantContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(333)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-51)) & ^0x3f) == 0 && ((int64(1)<<(_la-51))&786435) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BupParserT__16:
		localctx = NewGroupContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(334)
			p.Match(BupParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(335)
			p.Expr()
		}
		{
			p.SetState(336)
			p.Match(BupParserT__17)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BupParserT__13:
		localctx = NewListContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(338)
			p.Match(BupParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(362)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-14)) & ^0x3f) == 0 && ((int64(1)<<(_la-14))&144114526919593993) != 0 {
			{
				p.SetState(339)
				p.Expr()
			}
			p.SetState(360)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case BupParserT__11, BupParserT__14:
				p.SetState(344)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == BupParserT__11 {
					{
						p.SetState(340)
						p.Match(BupParserT__11)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(341)
						p.Expr()
					}

					p.SetState(346)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case BupParserT__25:
				{
					p.SetState(347)
					p.Match(BupParserT__25)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(348)
					p.Loop()
				}
				p.SetState(353)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == BupParserT__11 {
					{
						p.SetState(349)
						p.Match(BupParserT__11)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(350)
						p.Loop()
					}

					p.SetState(355)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}
				p.SetState(358)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == BupParserT__52 {
					{
						p.SetState(356)
						p.Match(BupParserT__52)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(357)

						var _x = p.Expr()

						localctx.(*ListContext).filter = _x
					}

				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		}
		{
			p.SetState(364)
			p.Match(BupParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BupParserT__25, BupParserT__31, BupParserT__53, BupParserT__54, BupParserT__55, BupParserT__56, BupParserT__57, BupParserT__58, BupParserT__59, BupParserT__60, BupParserT__61, BupParserT__62, BupParserT__63, BupParserT__64, BupParserT__65:
		localctx = NewBuiltinContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		p.SetState(382)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BupParserT__31:
			{
				p.SetState(365)
				p.Match(BupParserT__31)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(366)
				p.Match(BupParserT__31)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__25:
			{
				p.SetState(367)
				p.Match(BupParserT__25)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(368)
				p.Match(BupParserT__25)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__53:
			{
				p.SetState(369)
				p.Match(BupParserT__53)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__54:
			{
				p.SetState(370)
				p.Match(BupParserT__54)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__55:
			{
				p.SetState(371)
				p.Match(BupParserT__55)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__56:
			{
				p.SetState(372)
				p.Match(BupParserT__56)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__57:
			{
				p.SetState(373)
				p.Match(BupParserT__57)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__58:
			{
				p.SetState(374)
				p.Match(BupParserT__58)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__59:
			{
				p.SetState(375)
				p.Match(BupParserT__59)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__60:
			{
				p.SetState(376)
				p.Match(BupParserT__60)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__61:
			{
				p.SetState(377)
				p.Match(BupParserT__61)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__62:
			{
				p.SetState(378)
				p.Match(BupParserT__62)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__63:
			{
				p.SetState(379)
				p.Match(BupParserT__63)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__64:
			{
				p.SetState(380)
				p.Match(BupParserT__64)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case BupParserT__65:
			{
				p.SetState(381)
				p.Match(BupParserT__65)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(384)
			p.Match(BupParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(385)
			p.Expr()
		}
		p.SetState(390)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BupParserT__11 {
			{
				p.SetState(386)
				p.Match(BupParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(387)
				p.Expr()
			}

			p.SetState(392)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(393)
			p.Match(BupParserT__17)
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

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	SET_OPERATOR() antlr.TerminalNode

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
	p.RuleIndex = BupParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BupParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BupParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) NAME() antlr.TerminalNode {
	return s.GetToken(BupParserNAME, 0)
}

func (s *NameContext) SET_OPERATOR() antlr.TerminalNode {
	return s.GetToken(BupParserSET_OPERATOR, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *NameContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case BupVisitor:
		return t.VisitName(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *BupParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, BupParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(397)
		_la = p.GetTokenStream().LA(1)

		if !(_la == BupParserSET_OPERATOR || _la == BupParserNAME) {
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
