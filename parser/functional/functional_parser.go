// Code generated from Functional.g4 by ANTLR 4.13.1. DO NOT EDIT.

package functional // Functional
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

type FunctionalParser struct {
	*antlr.BaseParser
}

var FunctionalParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func functionalParserInit() {
	staticData := &FunctionalParserStaticData
	staticData.LiteralNames = []string{
		"", "';'", "'include'", "'enum'", "','", "'range'", "'='", "'...'",
		"'struct'", "'{'", "'}'", "'var'", "'in'", "'('", "')'", "'['", "']'",
		"'->'", "'+>'", "'#'", "'int'", "'..'", "'+'", "'-'", "'*'", "'/'",
		"'card'", "'solve'", "'minimize'", "'maximize'", "'minimise'", "'maximise'",
		"'subject'", "'to'", "'display'", "'<=>'", "'=>'", "'\\/'", "'&'", "'not'",
		"'forall'", "'exists'", "'let'", "'if'", "'then'", "'elseif'", "'else'",
		"'<>'", "'!='", "'<'", "'<='", "'>'", "'>='", "'union'", "'diff'", "'inter'",
		"'%'", "'mod'", "'abs'", "'sum'", "'min'", "'max'", "'all'", "'~'",
		"'.'", "'^'", "'true'", "'false'", "'count'", "'|'", "'endif'", "':'",
		"'ordered'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "ID", "INTEGER", "QUOTED", "STRING", "SPACE", "LINE_COMMENT",
		"BLOCK_COMMENT", "HYPHENATED", "CLOSED_IF",
	}
	staticData.RuleNames = []string{
		"model", "library", "loneExpr", "loneDeclaration", "loneShape", "declaration",
		"enumeration", "field", "item", "parameters", "indices", "index", "shape",
		"arrow", "side", "bound", "boundProduct", "boundFactor", "goal", "display",
		"expr", "implication", "disjunction", "conjunction", "literal", "branches",
		"bindings", "relation", "term", "intersection", "cartesian", "interval",
		"addition", "product", "factor", "selector", "exponent", "atom", "callee",
		"braces", "generators", "generator", "pattern", "binder", "name", "word",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 81, 726, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 1, 0, 1, 0, 1, 0,
		5, 0, 96, 8, 0, 10, 0, 12, 0, 99, 9, 0, 1, 0, 1, 0, 3, 0, 103, 8, 0, 1,
		0, 5, 0, 106, 8, 0, 10, 0, 12, 0, 109, 9, 0, 1, 0, 3, 0, 112, 8, 0, 1,
		0, 1, 0, 1, 1, 1, 1, 1, 1, 5, 1, 119, 8, 1, 10, 1, 12, 1, 122, 9, 1, 1,
		1, 1, 1, 1, 2, 1, 2, 3, 2, 128, 8, 2, 1, 2, 1, 2, 1, 3, 1, 3, 3, 3, 134,
		8, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5,
		5, 5, 147, 8, 5, 10, 5, 12, 5, 150, 9, 5, 1, 5, 1, 5, 1, 5, 3, 5, 155,
		8, 5, 1, 5, 1, 5, 3, 5, 159, 8, 5, 3, 5, 161, 8, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 1, 5, 1, 5, 3, 5, 169, 8, 5, 5, 5, 171, 8, 5, 10, 5, 12, 5, 174, 9,
		5, 3, 5, 176, 8, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 185,
		8, 5, 10, 5, 12, 5, 188, 9, 5, 1, 5, 3, 5, 191, 8, 5, 1, 5, 1, 5, 1, 5,
		1, 5, 5, 5, 197, 8, 5, 10, 5, 12, 5, 200, 9, 5, 3, 5, 202, 8, 5, 1, 6,
		1, 6, 3, 6, 206, 8, 6, 1, 6, 1, 6, 3, 6, 210, 8, 6, 3, 6, 212, 8, 6, 1,
		7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 5, 8, 220, 8, 8, 10, 8, 12, 8, 223, 9,
		8, 3, 8, 225, 8, 8, 1, 8, 1, 8, 3, 8, 229, 8, 8, 1, 8, 1, 8, 1, 8, 3, 8,
		234, 8, 8, 3, 8, 236, 8, 8, 1, 9, 1, 9, 1, 9, 1, 9, 5, 9, 242, 8, 9, 10,
		9, 12, 9, 245, 9, 9, 3, 9, 247, 8, 9, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10,
		1, 10, 5, 10, 255, 8, 10, 10, 10, 12, 10, 258, 9, 10, 1, 10, 1, 10, 1,
		11, 1, 11, 1, 11, 3, 11, 265, 8, 11, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12,
		1, 12, 1, 12, 3, 12, 274, 8, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 5,
		12, 281, 8, 12, 10, 12, 12, 12, 284, 9, 12, 1, 12, 1, 12, 1, 12, 1, 12,
		1, 12, 1, 12, 3, 12, 292, 8, 12, 3, 12, 294, 8, 12, 1, 13, 1, 13, 1, 13,
		1, 13, 3, 13, 300, 8, 13, 1, 13, 3, 13, 303, 8, 13, 1, 13, 3, 13, 306,
		8, 13, 1, 13, 3, 13, 309, 8, 13, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1,
		14, 1, 14, 1, 14, 1, 14, 1, 14, 3, 14, 321, 8, 14, 1, 15, 1, 15, 1, 15,
		5, 15, 326, 8, 15, 10, 15, 12, 15, 329, 9, 15, 1, 16, 1, 16, 1, 16, 5,
		16, 334, 8, 16, 10, 16, 12, 16, 337, 9, 16, 1, 17, 1, 17, 1, 17, 1, 17,
		1, 17, 1, 17, 1, 17, 1, 17, 3, 17, 347, 8, 17, 1, 18, 1, 18, 1, 18, 1,
		18, 1, 18, 1, 18, 1, 18, 3, 18, 356, 8, 18, 3, 18, 358, 8, 18, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 3, 19, 365, 8, 19, 1, 19, 1, 19, 1, 20, 1, 20,
		1, 20, 5, 20, 372, 8, 20, 10, 20, 12, 20, 375, 9, 20, 1, 21, 1, 21, 1,
		21, 5, 21, 380, 8, 21, 10, 21, 12, 21, 383, 9, 21, 1, 22, 1, 22, 1, 22,
		5, 22, 388, 8, 22, 10, 22, 12, 22, 391, 9, 22, 1, 23, 1, 23, 1, 23, 5,
		23, 396, 8, 23, 10, 23, 12, 23, 399, 9, 23, 1, 24, 1, 24, 1, 24, 1, 24,
		1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1,
		24, 1, 24, 1, 24, 1, 24, 5, 24, 419, 8, 24, 10, 24, 12, 24, 422, 9, 24,
		3, 24, 424, 8, 24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1,
		25, 5, 25, 434, 8, 25, 10, 25, 12, 25, 437, 9, 25, 1, 25, 1, 25, 3, 25,
		441, 8, 25, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1,
		26, 5, 26, 452, 8, 26, 10, 26, 12, 26, 455, 9, 26, 1, 26, 1, 26, 1, 27,
		1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27, 469,
		8, 27, 1, 28, 1, 28, 1, 28, 5, 28, 474, 8, 28, 10, 28, 12, 28, 477, 9,
		28, 1, 29, 1, 29, 1, 29, 5, 29, 482, 8, 29, 10, 29, 12, 29, 485, 9, 29,
		1, 30, 1, 30, 1, 30, 5, 30, 490, 8, 30, 10, 30, 12, 30, 493, 9, 30, 1,
		31, 1, 31, 1, 31, 3, 31, 498, 8, 31, 1, 32, 1, 32, 1, 32, 5, 32, 503, 8,
		32, 10, 32, 12, 32, 506, 9, 32, 1, 33, 1, 33, 1, 33, 5, 33, 511, 8, 33,
		10, 33, 12, 33, 514, 9, 33, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 3, 34, 521,
		8, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1,
		34, 3, 34, 533, 8, 34, 1, 34, 1, 34, 5, 34, 537, 8, 34, 10, 34, 12, 34,
		540, 9, 34, 1, 34, 3, 34, 543, 8, 34, 3, 34, 545, 8, 34, 1, 35, 1, 35,
		1, 35, 1, 35, 5, 35, 551, 8, 35, 10, 35, 12, 35, 554, 9, 35, 1, 35, 1,
		35, 1, 35, 1, 35, 1, 35, 3, 35, 561, 8, 35, 3, 35, 563, 8, 35, 1, 36, 1,
		36, 3, 36, 567, 8, 36, 1, 36, 1, 36, 5, 36, 571, 8, 36, 10, 36, 12, 36,
		574, 9, 36, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 5, 37, 582, 8, 37,
		10, 37, 12, 37, 585, 9, 37, 3, 37, 587, 8, 37, 1, 37, 1, 37, 1, 37, 1,
		37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 5, 37, 601,
		8, 37, 10, 37, 12, 37, 604, 9, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1,
		37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 5, 37, 617, 8, 37, 10, 37, 12, 37,
		620, 9, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 4, 37, 629,
		8, 37, 11, 37, 12, 37, 630, 1, 37, 1, 37, 3, 37, 635, 8, 37, 3, 37, 637,
		8, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 3, 37, 644, 8, 37, 1, 38, 1,
		38, 1, 39, 1, 39, 1, 39, 1, 39, 4, 39, 652, 8, 39, 11, 39, 12, 39, 653,
		1, 39, 1, 39, 1, 39, 1, 39, 3, 39, 660, 8, 39, 4, 39, 662, 8, 39, 11, 39,
		12, 39, 663, 3, 39, 666, 8, 39, 3, 39, 668, 8, 39, 1, 39, 1, 39, 1, 40,
		1, 40, 1, 40, 5, 40, 675, 8, 40, 10, 40, 12, 40, 678, 9, 40, 1, 40, 1,
		40, 3, 40, 682, 8, 40, 1, 41, 3, 41, 685, 8, 41, 1, 41, 1, 41, 1, 41, 5,
		41, 690, 8, 41, 10, 41, 12, 41, 693, 9, 41, 1, 41, 1, 41, 1, 41, 1, 42,
		1, 42, 1, 42, 3, 42, 701, 8, 42, 1, 43, 1, 43, 1, 43, 1, 43, 1, 43, 5,
		43, 708, 8, 43, 10, 43, 12, 43, 711, 9, 43, 1, 43, 1, 43, 3, 43, 715, 8,
		43, 1, 44, 1, 44, 1, 44, 1, 44, 1, 44, 3, 44, 722, 8, 44, 1, 45, 1, 45,
		1, 45, 0, 0, 46, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28,
		30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64,
		66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86, 88, 90, 0, 15, 1, 0, 17, 19,
		1, 0, 17, 18, 1, 0, 22, 23, 1, 0, 24, 25, 2, 0, 23, 23, 26, 26, 1, 0, 28,
		31, 1, 0, 40, 41, 1, 0, 53, 54, 2, 0, 24, 25, 56, 57, 3, 0, 22, 23, 26,
		26, 58, 58, 1, 0, 59, 61, 3, 0, 20, 20, 66, 67, 74, 76, 6, 0, 30, 31, 42,
		42, 45, 45, 68, 68, 73, 73, 80, 80, 2, 0, 4, 4, 38, 38, 8, 0, 30, 34, 42,
		42, 45, 45, 53, 55, 57, 57, 59, 62, 68, 68, 72, 73, 806, 0, 97, 1, 0, 0,
		0, 2, 120, 1, 0, 0, 0, 4, 125, 1, 0, 0, 0, 6, 131, 1, 0, 0, 0, 8, 137,
		1, 0, 0, 0, 10, 201, 1, 0, 0, 0, 12, 203, 1, 0, 0, 0, 14, 213, 1, 0, 0,
		0, 16, 216, 1, 0, 0, 0, 18, 237, 1, 0, 0, 0, 20, 250, 1, 0, 0, 0, 22, 261,
		1, 0, 0, 0, 24, 293, 1, 0, 0, 0, 26, 308, 1, 0, 0, 0, 28, 320, 1, 0, 0,
		0, 30, 322, 1, 0, 0, 0, 32, 330, 1, 0, 0, 0, 34, 346, 1, 0, 0, 0, 36, 357,
		1, 0, 0, 0, 38, 359, 1, 0, 0, 0, 40, 368, 1, 0, 0, 0, 42, 376, 1, 0, 0,
		0, 44, 384, 1, 0, 0, 0, 46, 392, 1, 0, 0, 0, 48, 423, 1, 0, 0, 0, 50, 425,
		1, 0, 0, 0, 52, 442, 1, 0, 0, 0, 54, 468, 1, 0, 0, 0, 56, 470, 1, 0, 0,
		0, 58, 478, 1, 0, 0, 0, 60, 486, 1, 0, 0, 0, 62, 494, 1, 0, 0, 0, 64, 499,
		1, 0, 0, 0, 66, 507, 1, 0, 0, 0, 68, 544, 1, 0, 0, 0, 70, 562, 1, 0, 0,
		0, 72, 564, 1, 0, 0, 0, 74, 643, 1, 0, 0, 0, 76, 645, 1, 0, 0, 0, 78, 647,
		1, 0, 0, 0, 80, 671, 1, 0, 0, 0, 82, 684, 1, 0, 0, 0, 84, 697, 1, 0, 0,
		0, 86, 714, 1, 0, 0, 0, 88, 721, 1, 0, 0, 0, 90, 723, 1, 0, 0, 0, 92, 93,
		3, 10, 5, 0, 93, 94, 5, 1, 0, 0, 94, 96, 1, 0, 0, 0, 95, 92, 1, 0, 0, 0,
		96, 99, 1, 0, 0, 0, 97, 95, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 100, 1,
		0, 0, 0, 99, 97, 1, 0, 0, 0, 100, 107, 3, 36, 18, 0, 101, 103, 5, 1, 0,
		0, 102, 101, 1, 0, 0, 0, 102, 103, 1, 0, 0, 0, 103, 104, 1, 0, 0, 0, 104,
		106, 3, 38, 19, 0, 105, 102, 1, 0, 0, 0, 106, 109, 1, 0, 0, 0, 107, 105,
		1, 0, 0, 0, 107, 108, 1, 0, 0, 0, 108, 111, 1, 0, 0, 0, 109, 107, 1, 0,
		0, 0, 110, 112, 5, 1, 0, 0, 111, 110, 1, 0, 0, 0, 111, 112, 1, 0, 0, 0,
		112, 113, 1, 0, 0, 0, 113, 114, 5, 0, 0, 1, 114, 1, 1, 0, 0, 0, 115, 116,
		3, 10, 5, 0, 116, 117, 5, 1, 0, 0, 117, 119, 1, 0, 0, 0, 118, 115, 1, 0,
		0, 0, 119, 122, 1, 0, 0, 0, 120, 118, 1, 0, 0, 0, 120, 121, 1, 0, 0, 0,
		121, 123, 1, 0, 0, 0, 122, 120, 1, 0, 0, 0, 123, 124, 5, 0, 0, 1, 124,
		3, 1, 0, 0, 0, 125, 127, 3, 40, 20, 0, 126, 128, 5, 1, 0, 0, 127, 126,
		1, 0, 0, 0, 127, 128, 1, 0, 0, 0, 128, 129, 1, 0, 0, 0, 129, 130, 5, 0,
		0, 1, 130, 5, 1, 0, 0, 0, 131, 133, 3, 10, 5, 0, 132, 134, 5, 1, 0, 0,
		133, 132, 1, 0, 0, 0, 133, 134, 1, 0, 0, 0, 134, 135, 1, 0, 0, 0, 135,
		136, 5, 0, 0, 1, 136, 7, 1, 0, 0, 0, 137, 138, 3, 24, 12, 0, 138, 139,
		5, 0, 0, 1, 139, 9, 1, 0, 0, 0, 140, 141, 5, 2, 0, 0, 141, 202, 5, 76,
		0, 0, 142, 143, 5, 3, 0, 0, 143, 148, 3, 12, 6, 0, 144, 145, 5, 4, 0, 0,
		145, 147, 3, 12, 6, 0, 146, 144, 1, 0, 0, 0, 147, 150, 1, 0, 0, 0, 148,
		146, 1, 0, 0, 0, 148, 149, 1, 0, 0, 0, 149, 202, 1, 0, 0, 0, 150, 148,
		1, 0, 0, 0, 151, 152, 5, 5, 0, 0, 152, 160, 3, 88, 44, 0, 153, 155, 5,
		6, 0, 0, 154, 153, 1, 0, 0, 0, 154, 155, 1, 0, 0, 0, 155, 158, 1, 0, 0,
		0, 156, 159, 5, 7, 0, 0, 157, 159, 3, 56, 28, 0, 158, 156, 1, 0, 0, 0,
		158, 157, 1, 0, 0, 0, 159, 161, 1, 0, 0, 0, 160, 154, 1, 0, 0, 0, 160,
		161, 1, 0, 0, 0, 161, 202, 1, 0, 0, 0, 162, 163, 5, 8, 0, 0, 163, 164,
		3, 88, 44, 0, 164, 175, 5, 9, 0, 0, 165, 172, 3, 14, 7, 0, 166, 168, 5,
		1, 0, 0, 167, 169, 3, 14, 7, 0, 168, 167, 1, 0, 0, 0, 168, 169, 1, 0, 0,
		0, 169, 171, 1, 0, 0, 0, 170, 166, 1, 0, 0, 0, 171, 174, 1, 0, 0, 0, 172,
		170, 1, 0, 0, 0, 172, 173, 1, 0, 0, 0, 173, 176, 1, 0, 0, 0, 174, 172,
		1, 0, 0, 0, 175, 165, 1, 0, 0, 0, 175, 176, 1, 0, 0, 0, 176, 177, 1, 0,
		0, 0, 177, 178, 5, 10, 0, 0, 178, 202, 1, 0, 0, 0, 179, 190, 5, 11, 0,
		0, 180, 181, 3, 24, 12, 0, 181, 186, 3, 16, 8, 0, 182, 183, 5, 4, 0, 0,
		183, 185, 3, 16, 8, 0, 184, 182, 1, 0, 0, 0, 185, 188, 1, 0, 0, 0, 186,
		184, 1, 0, 0, 0, 186, 187, 1, 0, 0, 0, 187, 191, 1, 0, 0, 0, 188, 186,
		1, 0, 0, 0, 189, 191, 3, 16, 8, 0, 190, 180, 1, 0, 0, 0, 190, 189, 1, 0,
		0, 0, 191, 202, 1, 0, 0, 0, 192, 193, 3, 24, 12, 0, 193, 198, 3, 16, 8,
		0, 194, 195, 5, 4, 0, 0, 195, 197, 3, 16, 8, 0, 196, 194, 1, 0, 0, 0, 197,
		200, 1, 0, 0, 0, 198, 196, 1, 0, 0, 0, 198, 199, 1, 0, 0, 0, 199, 202,
		1, 0, 0, 0, 200, 198, 1, 0, 0, 0, 201, 140, 1, 0, 0, 0, 201, 142, 1, 0,
		0, 0, 201, 151, 1, 0, 0, 0, 201, 162, 1, 0, 0, 0, 201, 179, 1, 0, 0, 0,
		201, 192, 1, 0, 0, 0, 202, 11, 1, 0, 0, 0, 203, 211, 3, 88, 44, 0, 204,
		206, 5, 6, 0, 0, 205, 204, 1, 0, 0, 0, 205, 206, 1, 0, 0, 0, 206, 209,
		1, 0, 0, 0, 207, 210, 5, 7, 0, 0, 208, 210, 3, 78, 39, 0, 209, 207, 1,
		0, 0, 0, 209, 208, 1, 0, 0, 0, 210, 212, 1, 0, 0, 0, 211, 205, 1, 0, 0,
		0, 211, 212, 1, 0, 0, 0, 212, 13, 1, 0, 0, 0, 213, 214, 3, 28, 14, 0, 214,
		215, 3, 88, 44, 0, 215, 15, 1, 0, 0, 0, 216, 224, 3, 88, 44, 0, 217, 225,
		3, 18, 9, 0, 218, 220, 3, 20, 10, 0, 219, 218, 1, 0, 0, 0, 220, 223, 1,
		0, 0, 0, 221, 219, 1, 0, 0, 0, 221, 222, 1, 0, 0, 0, 222, 225, 1, 0, 0,
		0, 223, 221, 1, 0, 0, 0, 224, 217, 1, 0, 0, 0, 224, 221, 1, 0, 0, 0, 225,
		228, 1, 0, 0, 0, 226, 227, 5, 12, 0, 0, 227, 229, 3, 56, 28, 0, 228, 226,
		1, 0, 0, 0, 228, 229, 1, 0, 0, 0, 229, 235, 1, 0, 0, 0, 230, 233, 5, 6,
		0, 0, 231, 234, 5, 7, 0, 0, 232, 234, 3, 40, 20, 0, 233, 231, 1, 0, 0,
		0, 233, 232, 1, 0, 0, 0, 234, 236, 1, 0, 0, 0, 235, 230, 1, 0, 0, 0, 235,
		236, 1, 0, 0, 0, 236, 17, 1, 0, 0, 0, 237, 246, 5, 13, 0, 0, 238, 243,
		3, 88, 44, 0, 239, 240, 5, 4, 0, 0, 240, 242, 3, 88, 44, 0, 241, 239, 1,
		0, 0, 0, 242, 245, 1, 0, 0, 0, 243, 241, 1, 0, 0, 0, 243, 244, 1, 0, 0,
		0, 244, 247, 1, 0, 0, 0, 245, 243, 1, 0, 0, 0, 246, 238, 1, 0, 0, 0, 246,
		247, 1, 0, 0, 0, 247, 248, 1, 0, 0, 0, 248, 249, 5, 14, 0, 0, 249, 19,
		1, 0, 0, 0, 250, 251, 5, 15, 0, 0, 251, 256, 3, 22, 11, 0, 252, 253, 5,
		4, 0, 0, 253, 255, 3, 22, 11, 0, 254, 252, 1, 0, 0, 0, 255, 258, 1, 0,
		0, 0, 256, 254, 1, 0, 0, 0, 256, 257, 1, 0, 0, 0, 257, 259, 1, 0, 0, 0,
		258, 256, 1, 0, 0, 0, 259, 260, 5, 16, 0, 0, 260, 21, 1, 0, 0, 0, 261,
		264, 3, 56, 28, 0, 262, 263, 5, 12, 0, 0, 263, 265, 3, 56, 28, 0, 264,
		262, 1, 0, 0, 0, 264, 265, 1, 0, 0, 0, 265, 23, 1, 0, 0, 0, 266, 267, 5,
		9, 0, 0, 267, 268, 3, 56, 28, 0, 268, 273, 5, 10, 0, 0, 269, 270, 5, 15,
		0, 0, 270, 271, 3, 62, 31, 0, 271, 272, 5, 16, 0, 0, 272, 274, 1, 0, 0,
		0, 273, 269, 1, 0, 0, 0, 273, 274, 1, 0, 0, 0, 274, 294, 1, 0, 0, 0, 275,
		276, 3, 90, 45, 0, 276, 277, 5, 13, 0, 0, 277, 282, 3, 56, 28, 0, 278,
		279, 5, 4, 0, 0, 279, 281, 3, 56, 28, 0, 280, 278, 1, 0, 0, 0, 281, 284,
		1, 0, 0, 0, 282, 280, 1, 0, 0, 0, 282, 283, 1, 0, 0, 0, 283, 285, 1, 0,
		0, 0, 284, 282, 1, 0, 0, 0, 285, 286, 5, 14, 0, 0, 286, 294, 1, 0, 0, 0,
		287, 291, 3, 28, 14, 0, 288, 289, 3, 26, 13, 0, 289, 290, 3, 28, 14, 0,
		290, 292, 1, 0, 0, 0, 291, 288, 1, 0, 0, 0, 291, 292, 1, 0, 0, 0, 292,
		294, 1, 0, 0, 0, 293, 266, 1, 0, 0, 0, 293, 275, 1, 0, 0, 0, 293, 287,
		1, 0, 0, 0, 294, 25, 1, 0, 0, 0, 295, 309, 7, 0, 0, 0, 296, 302, 5, 15,
		0, 0, 297, 303, 7, 1, 0, 0, 298, 300, 3, 62, 31, 0, 299, 298, 1, 0, 0,
		0, 299, 300, 1, 0, 0, 0, 300, 301, 1, 0, 0, 0, 301, 303, 5, 19, 0, 0, 302,
		297, 1, 0, 0, 0, 302, 299, 1, 0, 0, 0, 303, 305, 1, 0, 0, 0, 304, 306,
		3, 62, 31, 0, 305, 304, 1, 0, 0, 0, 305, 306, 1, 0, 0, 0, 306, 307, 1,
		0, 0, 0, 307, 309, 5, 16, 0, 0, 308, 295, 1, 0, 0, 0, 308, 296, 1, 0, 0,
		0, 309, 27, 1, 0, 0, 0, 310, 321, 3, 90, 45, 0, 311, 321, 5, 20, 0, 0,
		312, 313, 5, 13, 0, 0, 313, 314, 3, 56, 28, 0, 314, 315, 5, 14, 0, 0, 315,
		321, 1, 0, 0, 0, 316, 317, 3, 30, 15, 0, 317, 318, 5, 21, 0, 0, 318, 319,
		3, 30, 15, 0, 319, 321, 1, 0, 0, 0, 320, 310, 1, 0, 0, 0, 320, 311, 1,
		0, 0, 0, 320, 312, 1, 0, 0, 0, 320, 316, 1, 0, 0, 0, 321, 29, 1, 0, 0,
		0, 322, 327, 3, 32, 16, 0, 323, 324, 7, 2, 0, 0, 324, 326, 3, 32, 16, 0,
		325, 323, 1, 0, 0, 0, 326, 329, 1, 0, 0, 0, 327, 325, 1, 0, 0, 0, 327,
		328, 1, 0, 0, 0, 328, 31, 1, 0, 0, 0, 329, 327, 1, 0, 0, 0, 330, 335, 3,
		34, 17, 0, 331, 332, 7, 3, 0, 0, 332, 334, 3, 34, 17, 0, 333, 331, 1, 0,
		0, 0, 334, 337, 1, 0, 0, 0, 335, 333, 1, 0, 0, 0, 335, 336, 1, 0, 0, 0,
		336, 33, 1, 0, 0, 0, 337, 335, 1, 0, 0, 0, 338, 347, 5, 74, 0, 0, 339,
		347, 3, 90, 45, 0, 340, 341, 5, 13, 0, 0, 341, 342, 3, 56, 28, 0, 342,
		343, 5, 14, 0, 0, 343, 347, 1, 0, 0, 0, 344, 345, 7, 4, 0, 0, 345, 347,
		3, 34, 17, 0, 346, 338, 1, 0, 0, 0, 346, 339, 1, 0, 0, 0, 346, 340, 1,
		0, 0, 0, 346, 344, 1, 0, 0, 0, 347, 35, 1, 0, 0, 0, 348, 349, 5, 27, 0,
		0, 349, 358, 3, 40, 20, 0, 350, 351, 7, 5, 0, 0, 351, 355, 3, 40, 20, 0,
		352, 353, 5, 32, 0, 0, 353, 354, 5, 33, 0, 0, 354, 356, 3, 40, 20, 0, 355,
		352, 1, 0, 0, 0, 355, 356, 1, 0, 0, 0, 356, 358, 1, 0, 0, 0, 357, 348,
		1, 0, 0, 0, 357, 350, 1, 0, 0, 0, 358, 37, 1, 0, 0, 0, 359, 364, 5, 34,
		0, 0, 360, 361, 5, 13, 0, 0, 361, 362, 3, 80, 40, 0, 362, 363, 5, 14, 0,
		0, 363, 365, 1, 0, 0, 0, 364, 360, 1, 0, 0, 0, 364, 365, 1, 0, 0, 0, 365,
		366, 1, 0, 0, 0, 366, 367, 3, 40, 20, 0, 367, 39, 1, 0, 0, 0, 368, 373,
		3, 42, 21, 0, 369, 370, 5, 35, 0, 0, 370, 372, 3, 42, 21, 0, 371, 369,
		1, 0, 0, 0, 372, 375, 1, 0, 0, 0, 373, 371, 1, 0, 0, 0, 373, 374, 1, 0,
		0, 0, 374, 41, 1, 0, 0, 0, 375, 373, 1, 0, 0, 0, 376, 381, 3, 44, 22, 0,
		377, 378, 5, 36, 0, 0, 378, 380, 3, 44, 22, 0, 379, 377, 1, 0, 0, 0, 380,
		383, 1, 0, 0, 0, 381, 379, 1, 0, 0, 0, 381, 382, 1, 0, 0, 0, 382, 43, 1,
		0, 0, 0, 383, 381, 1, 0, 0, 0, 384, 389, 3, 46, 23, 0, 385, 386, 5, 37,
		0, 0, 386, 388, 3, 46, 23, 0, 387, 385, 1, 0, 0, 0, 388, 391, 1, 0, 0,
		0, 389, 387, 1, 0, 0, 0, 389, 390, 1, 0, 0, 0, 390, 45, 1, 0, 0, 0, 391,
		389, 1, 0, 0, 0, 392, 397, 3, 48, 24, 0, 393, 394, 5, 38, 0, 0, 394, 396,
		3, 48, 24, 0, 395, 393, 1, 0, 0, 0, 396, 399, 1, 0, 0, 0, 397, 395, 1,
		0, 0, 0, 397, 398, 1, 0, 0, 0, 398, 47, 1, 0, 0, 0, 399, 397, 1, 0, 0,
		0, 400, 401, 5, 39, 0, 0, 401, 424, 3, 48, 24, 0, 402, 403, 7, 6, 0, 0,
		403, 404, 5, 13, 0, 0, 404, 405, 3, 80, 40, 0, 405, 406, 5, 14, 0, 0, 406,
		407, 3, 40, 20, 0, 407, 424, 1, 0, 0, 0, 408, 409, 5, 42, 0, 0, 409, 410,
		3, 52, 26, 0, 410, 411, 3, 40, 20, 0, 411, 424, 1, 0, 0, 0, 412, 413, 5,
		43, 0, 0, 413, 424, 3, 50, 25, 0, 414, 420, 3, 56, 28, 0, 415, 416, 3,
		54, 27, 0, 416, 417, 3, 56, 28, 0, 417, 419, 1, 0, 0, 0, 418, 415, 1, 0,
		0, 0, 419, 422, 1, 0, 0, 0, 420, 418, 1, 0, 0, 0, 420, 421, 1, 0, 0, 0,
		421, 424, 1, 0, 0, 0, 422, 420, 1, 0, 0, 0, 423, 400, 1, 0, 0, 0, 423,
		402, 1, 0, 0, 0, 423, 408, 1, 0, 0, 0, 423, 412, 1, 0, 0, 0, 423, 414,
		1, 0, 0, 0, 424, 49, 1, 0, 0, 0, 425, 426, 3, 40, 20, 0, 426, 427, 5, 44,
		0, 0, 427, 435, 3, 40, 20, 0, 428, 429, 5, 45, 0, 0, 429, 430, 3, 40, 20,
		0, 430, 431, 5, 44, 0, 0, 431, 432, 3, 40, 20, 0, 432, 434, 1, 0, 0, 0,
		433, 428, 1, 0, 0, 0, 434, 437, 1, 0, 0, 0, 435, 433, 1, 0, 0, 0, 435,
		436, 1, 0, 0, 0, 436, 440, 1, 0, 0, 0, 437, 435, 1, 0, 0, 0, 438, 439,
		5, 46, 0, 0, 439, 441, 3, 40, 20, 0, 440, 438, 1, 0, 0, 0, 440, 441, 1,
		0, 0, 0, 441, 51, 1, 0, 0, 0, 442, 443, 5, 13, 0, 0, 443, 444, 3, 88, 44,
		0, 444, 445, 5, 6, 0, 0, 445, 453, 3, 40, 20, 0, 446, 447, 5, 4, 0, 0,
		447, 448, 3, 88, 44, 0, 448, 449, 5, 6, 0, 0, 449, 450, 3, 40, 20, 0, 450,
		452, 1, 0, 0, 0, 451, 446, 1, 0, 0, 0, 452, 455, 1, 0, 0, 0, 453, 451,
		1, 0, 0, 0, 453, 454, 1, 0, 0, 0, 454, 456, 1, 0, 0, 0, 455, 453, 1, 0,
		0, 0, 456, 457, 5, 14, 0, 0, 457, 53, 1, 0, 0, 0, 458, 469, 5, 6, 0, 0,
		459, 469, 5, 47, 0, 0, 460, 469, 5, 48, 0, 0, 461, 469, 5, 49, 0, 0, 462,
		469, 5, 50, 0, 0, 463, 469, 5, 51, 0, 0, 464, 469, 5, 52, 0, 0, 465, 469,
		5, 12, 0, 0, 466, 467, 5, 39, 0, 0, 467, 469, 5, 12, 0, 0, 468, 458, 1,
		0, 0, 0, 468, 459, 1, 0, 0, 0, 468, 460, 1, 0, 0, 0, 468, 461, 1, 0, 0,
		0, 468, 462, 1, 0, 0, 0, 468, 463, 1, 0, 0, 0, 468, 464, 1, 0, 0, 0, 468,
		465, 1, 0, 0, 0, 468, 466, 1, 0, 0, 0, 469, 55, 1, 0, 0, 0, 470, 475, 3,
		58, 29, 0, 471, 472, 7, 7, 0, 0, 472, 474, 3, 58, 29, 0, 473, 471, 1, 0,
		0, 0, 474, 477, 1, 0, 0, 0, 475, 473, 1, 0, 0, 0, 475, 476, 1, 0, 0, 0,
		476, 57, 1, 0, 0, 0, 477, 475, 1, 0, 0, 0, 478, 483, 3, 60, 30, 0, 479,
		480, 5, 55, 0, 0, 480, 482, 3, 60, 30, 0, 481, 479, 1, 0, 0, 0, 482, 485,
		1, 0, 0, 0, 483, 481, 1, 0, 0, 0, 483, 484, 1, 0, 0, 0, 484, 59, 1, 0,
		0, 0, 485, 483, 1, 0, 0, 0, 486, 491, 3, 62, 31, 0, 487, 488, 5, 19, 0,
		0, 488, 490, 3, 62, 31, 0, 489, 487, 1, 0, 0, 0, 490, 493, 1, 0, 0, 0,
		491, 489, 1, 0, 0, 0, 491, 492, 1, 0, 0, 0, 492, 61, 1, 0, 0, 0, 493, 491,
		1, 0, 0, 0, 494, 497, 3, 64, 32, 0, 495, 496, 5, 21, 0, 0, 496, 498, 3,
		64, 32, 0, 497, 495, 1, 0, 0, 0, 497, 498, 1, 0, 0, 0, 498, 63, 1, 0, 0,
		0, 499, 504, 3, 66, 33, 0, 500, 501, 7, 2, 0, 0, 501, 503, 3, 66, 33, 0,
		502, 500, 1, 0, 0, 0, 503, 506, 1, 0, 0, 0, 504, 502, 1, 0, 0, 0, 504,
		505, 1, 0, 0, 0, 505, 65, 1, 0, 0, 0, 506, 504, 1, 0, 0, 0, 507, 512, 3,
		68, 34, 0, 508, 509, 7, 8, 0, 0, 509, 511, 3, 68, 34, 0, 510, 508, 1, 0,
		0, 0, 511, 514, 1, 0, 0, 0, 512, 510, 1, 0, 0, 0, 512, 513, 1, 0, 0, 0,
		513, 67, 1, 0, 0, 0, 514, 512, 1, 0, 0, 0, 515, 516, 7, 9, 0, 0, 516, 545,
		3, 68, 34, 0, 517, 521, 7, 10, 0, 0, 518, 519, 5, 53, 0, 0, 519, 521, 5,
		62, 0, 0, 520, 517, 1, 0, 0, 0, 520, 518, 1, 0, 0, 0, 521, 522, 1, 0, 0,
		0, 522, 523, 5, 13, 0, 0, 523, 524, 3, 80, 40, 0, 524, 525, 5, 14, 0, 0,
		525, 526, 3, 66, 33, 0, 526, 545, 1, 0, 0, 0, 527, 528, 5, 42, 0, 0, 528,
		529, 3, 52, 26, 0, 529, 530, 3, 66, 33, 0, 530, 545, 1, 0, 0, 0, 531, 533,
		5, 63, 0, 0, 532, 531, 1, 0, 0, 0, 532, 533, 1, 0, 0, 0, 533, 534, 1, 0,
		0, 0, 534, 538, 3, 74, 37, 0, 535, 537, 3, 70, 35, 0, 536, 535, 1, 0, 0,
		0, 537, 540, 1, 0, 0, 0, 538, 536, 1, 0, 0, 0, 538, 539, 1, 0, 0, 0, 539,
		542, 1, 0, 0, 0, 540, 538, 1, 0, 0, 0, 541, 543, 3, 72, 36, 0, 542, 541,
		1, 0, 0, 0, 542, 543, 1, 0, 0, 0, 543, 545, 1, 0, 0, 0, 544, 515, 1, 0,
		0, 0, 544, 520, 1, 0, 0, 0, 544, 527, 1, 0, 0, 0, 544, 532, 1, 0, 0, 0,
		545, 69, 1, 0, 0, 0, 546, 547, 5, 15, 0, 0, 547, 552, 3, 40, 20, 0, 548,
		549, 5, 4, 0, 0, 549, 551, 3, 40, 20, 0, 550, 548, 1, 0, 0, 0, 551, 554,
		1, 0, 0, 0, 552, 550, 1, 0, 0, 0, 552, 553, 1, 0, 0, 0, 553, 555, 1, 0,
		0, 0, 554, 552, 1, 0, 0, 0, 555, 556, 5, 16, 0, 0, 556, 563, 1, 0, 0, 0,
		557, 560, 5, 64, 0, 0, 558, 561, 3, 88, 44, 0, 559, 561, 5, 74, 0, 0, 560,
		558, 1, 0, 0, 0, 560, 559, 1, 0, 0, 0, 561, 563, 1, 0, 0, 0, 562, 546,
		1, 0, 0, 0, 562, 557, 1, 0, 0, 0, 563, 71, 1, 0, 0, 0, 564, 566, 5, 65,
		0, 0, 565, 567, 5, 23, 0, 0, 566, 565, 1, 0, 0, 0, 566, 567, 1, 0, 0, 0,
		567, 568, 1, 0, 0, 0, 568, 572, 3, 74, 37, 0, 569, 571, 3, 70, 35, 0, 570,
		569, 1, 0, 0, 0, 571, 574, 1, 0, 0, 0, 572, 570, 1, 0, 0, 0, 572, 573,
		1, 0, 0, 0, 573, 73, 1, 0, 0, 0, 574, 572, 1, 0, 0, 0, 575, 644, 7, 11,
		0, 0, 576, 577, 3, 76, 38, 0, 577, 586, 5, 13, 0, 0, 578, 583, 3, 40, 20,
		0, 579, 580, 5, 4, 0, 0, 580, 582, 3, 40, 20, 0, 581, 579, 1, 0, 0, 0,
		582, 585, 1, 0, 0, 0, 583, 581, 1, 0, 0, 0, 583, 584, 1, 0, 0, 0, 584,
		587, 1, 0, 0, 0, 585, 583, 1, 0, 0, 0, 586, 578, 1, 0, 0, 0, 586, 587,
		1, 0, 0, 0, 587, 588, 1, 0, 0, 0, 588, 589, 5, 14, 0, 0, 589, 644, 1, 0,
		0, 0, 590, 591, 5, 68, 0, 0, 591, 592, 5, 13, 0, 0, 592, 593, 3, 80, 40,
		0, 593, 594, 5, 14, 0, 0, 594, 644, 1, 0, 0, 0, 595, 596, 7, 10, 0, 0,
		596, 597, 5, 13, 0, 0, 597, 602, 3, 56, 28, 0, 598, 599, 5, 4, 0, 0, 599,
		601, 3, 56, 28, 0, 600, 598, 1, 0, 0, 0, 601, 604, 1, 0, 0, 0, 602, 600,
		1, 0, 0, 0, 602, 603, 1, 0, 0, 0, 603, 605, 1, 0, 0, 0, 604, 602, 1, 0,
		0, 0, 605, 606, 5, 14, 0, 0, 606, 644, 1, 0, 0, 0, 607, 644, 3, 88, 44,
		0, 608, 609, 5, 13, 0, 0, 609, 610, 3, 40, 20, 0, 610, 611, 5, 14, 0, 0,
		611, 644, 1, 0, 0, 0, 612, 613, 5, 49, 0, 0, 613, 618, 3, 56, 28, 0, 614,
		615, 5, 4, 0, 0, 615, 617, 3, 56, 28, 0, 616, 614, 1, 0, 0, 0, 617, 620,
		1, 0, 0, 0, 618, 616, 1, 0, 0, 0, 618, 619, 1, 0, 0, 0, 619, 621, 1, 0,
		0, 0, 620, 618, 1, 0, 0, 0, 621, 622, 5, 51, 0, 0, 622, 644, 1, 0, 0, 0,
		623, 644, 3, 78, 39, 0, 624, 636, 5, 15, 0, 0, 625, 634, 3, 40, 20, 0,
		626, 627, 5, 4, 0, 0, 627, 629, 3, 40, 20, 0, 628, 626, 1, 0, 0, 0, 629,
		630, 1, 0, 0, 0, 630, 628, 1, 0, 0, 0, 630, 631, 1, 0, 0, 0, 631, 635,
		1, 0, 0, 0, 632, 633, 5, 69, 0, 0, 633, 635, 3, 80, 40, 0, 634, 628, 1,
		0, 0, 0, 634, 632, 1, 0, 0, 0, 634, 635, 1, 0, 0, 0, 635, 637, 1, 0, 0,
		0, 636, 625, 1, 0, 0, 0, 636, 637, 1, 0, 0, 0, 637, 638, 1, 0, 0, 0, 638,
		644, 5, 16, 0, 0, 639, 640, 5, 81, 0, 0, 640, 641, 3, 50, 25, 0, 641, 642,
		5, 70, 0, 0, 642, 644, 1, 0, 0, 0, 643, 575, 1, 0, 0, 0, 643, 576, 1, 0,
		0, 0, 643, 590, 1, 0, 0, 0, 643, 595, 1, 0, 0, 0, 643, 607, 1, 0, 0, 0,
		643, 608, 1, 0, 0, 0, 643, 612, 1, 0, 0, 0, 643, 623, 1, 0, 0, 0, 643,
		624, 1, 0, 0, 0, 643, 639, 1, 0, 0, 0, 644, 75, 1, 0, 0, 0, 645, 646, 7,
		12, 0, 0, 646, 77, 1, 0, 0, 0, 647, 667, 5, 9, 0, 0, 648, 665, 3, 40, 20,
		0, 649, 650, 5, 4, 0, 0, 650, 652, 3, 40, 20, 0, 651, 649, 1, 0, 0, 0,
		652, 653, 1, 0, 0, 0, 653, 651, 1, 0, 0, 0, 653, 654, 1, 0, 0, 0, 654,
		666, 1, 0, 0, 0, 655, 656, 5, 69, 0, 0, 656, 666, 3, 80, 40, 0, 657, 659,
		5, 1, 0, 0, 658, 660, 3, 40, 20, 0, 659, 658, 1, 0, 0, 0, 659, 660, 1,
		0, 0, 0, 660, 662, 1, 0, 0, 0, 661, 657, 1, 0, 0, 0, 662, 663, 1, 0, 0,
		0, 663, 661, 1, 0, 0, 0, 663, 664, 1, 0, 0, 0, 664, 666, 1, 0, 0, 0, 665,
		651, 1, 0, 0, 0, 665, 655, 1, 0, 0, 0, 665, 661, 1, 0, 0, 0, 665, 666,
		1, 0, 0, 0, 666, 668, 1, 0, 0, 0, 667, 648, 1, 0, 0, 0, 667, 668, 1, 0,
		0, 0, 668, 669, 1, 0, 0, 0, 669, 670, 5, 10, 0, 0, 670, 79, 1, 0, 0, 0,
		671, 676, 3, 82, 41, 0, 672, 673, 7, 13, 0, 0, 673, 675, 3, 82, 41, 0,
		674, 672, 1, 0, 0, 0, 675, 678, 1, 0, 0, 0, 676, 674, 1, 0, 0, 0, 676,
		677, 1, 0, 0, 0, 677, 681, 1, 0, 0, 0, 678, 676, 1, 0, 0, 0, 679, 680,
		5, 71, 0, 0, 680, 682, 3, 40, 20, 0, 681, 679, 1, 0, 0, 0, 681, 682, 1,
		0, 0, 0, 682, 81, 1, 0, 0, 0, 683, 685, 5, 72, 0, 0, 684, 683, 1, 0, 0,
		0, 684, 685, 1, 0, 0, 0, 685, 686, 1, 0, 0, 0, 686, 691, 3, 84, 42, 0,
		687, 688, 5, 4, 0, 0, 688, 690, 3, 84, 42, 0, 689, 687, 1, 0, 0, 0, 690,
		693, 1, 0, 0, 0, 691, 689, 1, 0, 0, 0, 691, 692, 1, 0, 0, 0, 692, 694,
		1, 0, 0, 0, 693, 691, 1, 0, 0, 0, 694, 695, 5, 12, 0, 0, 695, 696, 3, 56,
		28, 0, 696, 83, 1, 0, 0, 0, 697, 700, 3, 86, 43, 0, 698, 699, 5, 17, 0,
		0, 699, 701, 3, 86, 43, 0, 700, 698, 1, 0, 0, 0, 700, 701, 1, 0, 0, 0,
		701, 85, 1, 0, 0, 0, 702, 715, 3, 88, 44, 0, 703, 704, 5, 49, 0, 0, 704,
		709, 3, 84, 42, 0, 705, 706, 5, 4, 0, 0, 706, 708, 3, 84, 42, 0, 707, 705,
		1, 0, 0, 0, 708, 711, 1, 0, 0, 0, 709, 707, 1, 0, 0, 0, 709, 710, 1, 0,
		0, 0, 710, 712, 1, 0, 0, 0, 711, 709, 1, 0, 0, 0, 712, 713, 5, 51, 0, 0,
		713, 715, 1, 0, 0, 0, 714, 702, 1, 0, 0, 0, 714, 703, 1, 0, 0, 0, 715,
		87, 1, 0, 0, 0, 716, 722, 3, 90, 45, 0, 717, 722, 5, 2, 0, 0, 718, 722,
		5, 3, 0, 0, 719, 722, 5, 5, 0, 0, 720, 722, 5, 8, 0, 0, 721, 716, 1, 0,
		0, 0, 721, 717, 1, 0, 0, 0, 721, 718, 1, 0, 0, 0, 721, 719, 1, 0, 0, 0,
		721, 720, 1, 0, 0, 0, 722, 89, 1, 0, 0, 0, 723, 724, 7, 14, 0, 0, 724,
		91, 1, 0, 0, 0, 92, 97, 102, 107, 111, 120, 127, 133, 148, 154, 158, 160,
		168, 172, 175, 186, 190, 198, 201, 205, 209, 211, 221, 224, 228, 233, 235,
		243, 246, 256, 264, 273, 282, 291, 293, 299, 302, 305, 308, 320, 327, 335,
		346, 355, 357, 364, 373, 381, 389, 397, 420, 423, 435, 440, 453, 468, 475,
		483, 491, 497, 504, 512, 520, 532, 538, 542, 544, 552, 560, 562, 566, 572,
		583, 586, 602, 618, 630, 634, 636, 643, 653, 659, 663, 665, 667, 676, 681,
		684, 691, 700, 709, 714, 721,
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

// FunctionalParserInit initializes any static state used to implement FunctionalParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewFunctionalParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func FunctionalParserInit() {
	staticData := &FunctionalParserStaticData
	staticData.once.Do(functionalParserInit)
}

// NewFunctionalParser produces a new parser instance for the optional input antlr.TokenStream.
func NewFunctionalParser(input antlr.TokenStream) *FunctionalParser {
	FunctionalParserInit()
	this := new(FunctionalParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &FunctionalParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Functional.g4"

	return this
}

// FunctionalParser tokens.
const (
	FunctionalParserEOF           = antlr.TokenEOF
	FunctionalParserT__0          = 1
	FunctionalParserT__1          = 2
	FunctionalParserT__2          = 3
	FunctionalParserT__3          = 4
	FunctionalParserT__4          = 5
	FunctionalParserT__5          = 6
	FunctionalParserT__6          = 7
	FunctionalParserT__7          = 8
	FunctionalParserT__8          = 9
	FunctionalParserT__9          = 10
	FunctionalParserT__10         = 11
	FunctionalParserT__11         = 12
	FunctionalParserT__12         = 13
	FunctionalParserT__13         = 14
	FunctionalParserT__14         = 15
	FunctionalParserT__15         = 16
	FunctionalParserT__16         = 17
	FunctionalParserT__17         = 18
	FunctionalParserT__18         = 19
	FunctionalParserT__19         = 20
	FunctionalParserT__20         = 21
	FunctionalParserT__21         = 22
	FunctionalParserT__22         = 23
	FunctionalParserT__23         = 24
	FunctionalParserT__24         = 25
	FunctionalParserT__25         = 26
	FunctionalParserT__26         = 27
	FunctionalParserT__27         = 28
	FunctionalParserT__28         = 29
	FunctionalParserT__29         = 30
	FunctionalParserT__30         = 31
	FunctionalParserT__31         = 32
	FunctionalParserT__32         = 33
	FunctionalParserT__33         = 34
	FunctionalParserT__34         = 35
	FunctionalParserT__35         = 36
	FunctionalParserT__36         = 37
	FunctionalParserT__37         = 38
	FunctionalParserT__38         = 39
	FunctionalParserT__39         = 40
	FunctionalParserT__40         = 41
	FunctionalParserT__41         = 42
	FunctionalParserT__42         = 43
	FunctionalParserT__43         = 44
	FunctionalParserT__44         = 45
	FunctionalParserT__45         = 46
	FunctionalParserT__46         = 47
	FunctionalParserT__47         = 48
	FunctionalParserT__48         = 49
	FunctionalParserT__49         = 50
	FunctionalParserT__50         = 51
	FunctionalParserT__51         = 52
	FunctionalParserT__52         = 53
	FunctionalParserT__53         = 54
	FunctionalParserT__54         = 55
	FunctionalParserT__55         = 56
	FunctionalParserT__56         = 57
	FunctionalParserT__57         = 58
	FunctionalParserT__58         = 59
	FunctionalParserT__59         = 60
	FunctionalParserT__60         = 61
	FunctionalParserT__61         = 62
	FunctionalParserT__62         = 63
	FunctionalParserT__63         = 64
	FunctionalParserT__64         = 65
	FunctionalParserT__65         = 66
	FunctionalParserT__66         = 67
	FunctionalParserT__67         = 68
	FunctionalParserT__68         = 69
	FunctionalParserT__69         = 70
	FunctionalParserT__70         = 71
	FunctionalParserT__71         = 72
	FunctionalParserID            = 73
	FunctionalParserINTEGER       = 74
	FunctionalParserQUOTED        = 75
	FunctionalParserSTRING        = 76
	FunctionalParserSPACE         = 77
	FunctionalParserLINE_COMMENT  = 78
	FunctionalParserBLOCK_COMMENT = 79
	FunctionalParserHYPHENATED    = 80
	FunctionalParserCLOSED_IF     = 81
)

// FunctionalParser rules.
const (
	FunctionalParserRULE_model           = 0
	FunctionalParserRULE_library         = 1
	FunctionalParserRULE_loneExpr        = 2
	FunctionalParserRULE_loneDeclaration = 3
	FunctionalParserRULE_loneShape       = 4
	FunctionalParserRULE_declaration     = 5
	FunctionalParserRULE_enumeration     = 6
	FunctionalParserRULE_field           = 7
	FunctionalParserRULE_item            = 8
	FunctionalParserRULE_parameters      = 9
	FunctionalParserRULE_indices         = 10
	FunctionalParserRULE_index           = 11
	FunctionalParserRULE_shape           = 12
	FunctionalParserRULE_arrow           = 13
	FunctionalParserRULE_side            = 14
	FunctionalParserRULE_bound           = 15
	FunctionalParserRULE_boundProduct    = 16
	FunctionalParserRULE_boundFactor     = 17
	FunctionalParserRULE_goal            = 18
	FunctionalParserRULE_display         = 19
	FunctionalParserRULE_expr            = 20
	FunctionalParserRULE_implication     = 21
	FunctionalParserRULE_disjunction     = 22
	FunctionalParserRULE_conjunction     = 23
	FunctionalParserRULE_literal         = 24
	FunctionalParserRULE_branches        = 25
	FunctionalParserRULE_bindings        = 26
	FunctionalParserRULE_relation        = 27
	FunctionalParserRULE_term            = 28
	FunctionalParserRULE_intersection    = 29
	FunctionalParserRULE_cartesian       = 30
	FunctionalParserRULE_interval        = 31
	FunctionalParserRULE_addition        = 32
	FunctionalParserRULE_product         = 33
	FunctionalParserRULE_factor          = 34
	FunctionalParserRULE_selector        = 35
	FunctionalParserRULE_exponent        = 36
	FunctionalParserRULE_atom            = 37
	FunctionalParserRULE_callee          = 38
	FunctionalParserRULE_braces          = 39
	FunctionalParserRULE_generators      = 40
	FunctionalParserRULE_generator       = 41
	FunctionalParserRULE_pattern         = 42
	FunctionalParserRULE_binder          = 43
	FunctionalParserRULE_name            = 44
	FunctionalParserRULE_word            = 45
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
	AllDisplay() []IDisplayContext
	Display(i int) IDisplayContext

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
	p.RuleIndex = FunctionalParserRULE_model
	return p
}

func InitEmptyModelContext(p *ModelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_model
}

func (*ModelContext) IsModelContext() {}

func NewModelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModelContext {
	var p = new(ModelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_model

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
	return s.GetToken(FunctionalParserEOF, 0)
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

func (s *ModelContext) AllDisplay() []IDisplayContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDisplayContext); ok {
			len++
		}
	}

	tst := make([]IDisplayContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDisplayContext); ok {
			tst[i] = t.(IDisplayContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) Display(i int) IDisplayContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisplayContext); ok {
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

	return t.(IDisplayContext)
}

func (s *ModelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ModelContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitModel(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Model() (localctx IModelContext) {
	localctx = NewModelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, FunctionalParserRULE_model)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 0, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(92)
				p.Declaration()
			}
			{
				p.SetState(93)
				p.Match(FunctionalParserT__0)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(99)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 0, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	{
		p.SetState(100)
		p.Goal()
	}
	p.SetState(107)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 2, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			p.SetState(102)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FunctionalParserT__0 {
				{
					p.SetState(101)
					p.Match(FunctionalParserT__0)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(104)
				p.Display()
			}

		}
		p.SetState(109)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 2, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(111)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__0 {
		{
			p.SetState(110)
			p.Match(FunctionalParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(113)
		p.Match(FunctionalParserEOF)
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
	p.RuleIndex = FunctionalParserRULE_library
	return p
}

func InitEmptyLibraryContext(p *LibraryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_library
}

func (*LibraryContext) IsLibraryContext() {}

func NewLibraryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LibraryContext {
	var p = new(LibraryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_library

	return p
}

func (s *LibraryContext) GetParser() antlr.Parser { return s.parser }

func (s *LibraryContext) EOF() antlr.TerminalNode {
	return s.GetToken(FunctionalParserEOF, 0)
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
	case FunctionalVisitor:
		return t.VisitLibrary(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Library() (localctx ILibraryContext) {
	localctx = NewLibraryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, FunctionalParserRULE_library)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(120)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8854116483191548716) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&113) != 0) {
		{
			p.SetState(115)
			p.Declaration()
		}
		{
			p.SetState(116)
			p.Match(FunctionalParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(122)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(123)
		p.Match(FunctionalParserEOF)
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

// ILoneExprContext is an interface to support dynamic dispatch.
type ILoneExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext
	EOF() antlr.TerminalNode

	// IsLoneExprContext differentiates from other interfaces.
	IsLoneExprContext()
}

type LoneExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoneExprContext() *LoneExprContext {
	var p = new(LoneExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_loneExpr
	return p
}

func InitEmptyLoneExprContext(p *LoneExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_loneExpr
}

func (*LoneExprContext) IsLoneExprContext() {}

func NewLoneExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneExprContext {
	var p = new(LoneExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_loneExpr

	return p
}

func (s *LoneExprContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneExprContext) Expr() IExprContext {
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

func (s *LoneExprContext) EOF() antlr.TerminalNode {
	return s.GetToken(FunctionalParserEOF, 0)
}

func (s *LoneExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LoneExprContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitLoneExpr(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) LoneExpr() (localctx ILoneExprContext) {
	localctx = NewLoneExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, FunctionalParserRULE_loneExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(125)
		p.Expr()
	}
	p.SetState(127)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__0 {
		{
			p.SetState(126)
			p.Match(FunctionalParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(129)
		p.Match(FunctionalParserEOF)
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

// ILoneDeclarationContext is an interface to support dynamic dispatch.
type ILoneDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Declaration() IDeclarationContext
	EOF() antlr.TerminalNode

	// IsLoneDeclarationContext differentiates from other interfaces.
	IsLoneDeclarationContext()
}

type LoneDeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoneDeclarationContext() *LoneDeclarationContext {
	var p = new(LoneDeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_loneDeclaration
	return p
}

func InitEmptyLoneDeclarationContext(p *LoneDeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_loneDeclaration
}

func (*LoneDeclarationContext) IsLoneDeclarationContext() {}

func NewLoneDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneDeclarationContext {
	var p = new(LoneDeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_loneDeclaration

	return p
}

func (s *LoneDeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneDeclarationContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *LoneDeclarationContext) EOF() antlr.TerminalNode {
	return s.GetToken(FunctionalParserEOF, 0)
}

func (s *LoneDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneDeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LoneDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitLoneDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) LoneDeclaration() (localctx ILoneDeclarationContext) {
	localctx = NewLoneDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, FunctionalParserRULE_loneDeclaration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(131)
		p.Declaration()
	}
	p.SetState(133)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__0 {
		{
			p.SetState(132)
			p.Match(FunctionalParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(135)
		p.Match(FunctionalParserEOF)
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

// ILoneShapeContext is an interface to support dynamic dispatch.
type ILoneShapeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Shape() IShapeContext
	EOF() antlr.TerminalNode

	// IsLoneShapeContext differentiates from other interfaces.
	IsLoneShapeContext()
}

type LoneShapeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoneShapeContext() *LoneShapeContext {
	var p = new(LoneShapeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_loneShape
	return p
}

func InitEmptyLoneShapeContext(p *LoneShapeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_loneShape
}

func (*LoneShapeContext) IsLoneShapeContext() {}

func NewLoneShapeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneShapeContext {
	var p = new(LoneShapeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_loneShape

	return p
}

func (s *LoneShapeContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneShapeContext) Shape() IShapeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IShapeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IShapeContext)
}

func (s *LoneShapeContext) EOF() antlr.TerminalNode {
	return s.GetToken(FunctionalParserEOF, 0)
}

func (s *LoneShapeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneShapeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LoneShapeContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitLoneShape(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) LoneShape() (localctx ILoneShapeContext) {
	localctx = NewLoneShapeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, FunctionalParserRULE_loneShape)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(137)
		p.Shape()
	}
	{
		p.SetState(138)
		p.Match(FunctionalParserEOF)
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
	p.RuleIndex = FunctionalParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_declaration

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

type StructDeclarationContext struct {
	DeclarationContext
}

func NewStructDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *StructDeclarationContext {
	var p = new(StructDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *StructDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StructDeclarationContext) Name() INameContext {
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

func (s *StructDeclarationContext) AllField() []IFieldContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFieldContext); ok {
			len++
		}
	}

	tst := make([]IFieldContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFieldContext); ok {
			tst[i] = t.(IFieldContext)
			i++
		}
	}

	return tst
}

func (s *StructDeclarationContext) Field(i int) IFieldContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldContext); ok {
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

	return t.(IFieldContext)
}

func (s *StructDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitStructDeclaration(s)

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
	return s.GetToken(FunctionalParserSTRING, 0)
}

func (s *IncludeDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitIncludeDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

type EnumDeclarationContext struct {
	DeclarationContext
}

func NewEnumDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *EnumDeclarationContext {
	var p = new(EnumDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *EnumDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EnumDeclarationContext) AllEnumeration() []IEnumerationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEnumerationContext); ok {
			len++
		}
	}

	tst := make([]IEnumerationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEnumerationContext); ok {
			tst[i] = t.(IEnumerationContext)
			i++
		}
	}

	return tst
}

func (s *EnumDeclarationContext) Enumeration(i int) IEnumerationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEnumerationContext); ok {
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

	return t.(IEnumerationContext)
}

func (s *EnumDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitEnumDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

type ConstantDeclarationContext struct {
	DeclarationContext
}

func NewConstantDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstantDeclarationContext {
	var p = new(ConstantDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *ConstantDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstantDeclarationContext) Shape() IShapeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IShapeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IShapeContext)
}

func (s *ConstantDeclarationContext) AllItem() []IItemContext {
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

func (s *ConstantDeclarationContext) Item(i int) IItemContext {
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

func (s *ConstantDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitConstantDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

type RangeDeclarationContext struct {
	DeclarationContext
}

func NewRangeDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RangeDeclarationContext {
	var p = new(RangeDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *RangeDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RangeDeclarationContext) Name() INameContext {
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

func (s *RangeDeclarationContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *RangeDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitRangeDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

type VariableDeclarationContext struct {
	DeclarationContext
}

func NewVariableDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *VariableDeclarationContext {
	var p = new(VariableDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *VariableDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableDeclarationContext) Shape() IShapeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IShapeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IShapeContext)
}

func (s *VariableDeclarationContext) AllItem() []IItemContext {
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

func (s *VariableDeclarationContext) Item(i int) IItemContext {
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

func (s *VariableDeclarationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitVariableDeclaration(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, FunctionalParserRULE_declaration)
	var _la int

	p.SetState(201)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserT__1:
		localctx = NewIncludeDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(140)
			p.Match(FunctionalParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(141)
			p.Match(FunctionalParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__2:
		localctx = NewEnumDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(142)
			p.Match(FunctionalParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(143)
			p.Enumeration()
		}
		p.SetState(148)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__3 {
			{
				p.SetState(144)
				p.Match(FunctionalParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(145)
				p.Enumeration()
			}

			p.SetState(150)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case FunctionalParserT__4:
		localctx = NewRangeDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(151)
			p.Match(FunctionalParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(152)
			p.Name()
		}
		p.SetState(160)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-80462227553868820) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&51143) != 0) {
			p.SetState(154)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FunctionalParserT__5 {
				{
					p.SetState(153)
					p.Match(FunctionalParserT__5)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			p.SetState(158)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case FunctionalParserT__6:
				{
					p.SetState(156)
					p.Match(FunctionalParserT__6)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case FunctionalParserT__1, FunctionalParserT__2, FunctionalParserT__4, FunctionalParserT__7, FunctionalParserT__8, FunctionalParserT__12, FunctionalParserT__14, FunctionalParserT__19, FunctionalParserT__21, FunctionalParserT__22, FunctionalParserT__25, FunctionalParserT__29, FunctionalParserT__30, FunctionalParserT__31, FunctionalParserT__32, FunctionalParserT__33, FunctionalParserT__41, FunctionalParserT__44, FunctionalParserT__48, FunctionalParserT__52, FunctionalParserT__53, FunctionalParserT__54, FunctionalParserT__56, FunctionalParserT__57, FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60, FunctionalParserT__61, FunctionalParserT__62, FunctionalParserT__65, FunctionalParserT__66, FunctionalParserT__67, FunctionalParserT__71, FunctionalParserID, FunctionalParserINTEGER, FunctionalParserQUOTED, FunctionalParserSTRING, FunctionalParserHYPHENATED, FunctionalParserCLOSED_IF:
				{
					p.SetState(157)
					p.Term()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		}

	case FunctionalParserT__7:
		localctx = NewStructDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(162)
			p.Match(FunctionalParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(163)
			p.Name()
		}
		{
			p.SetState(164)
			p.Match(FunctionalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(175)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&4072334887908942977) != 0 {
			{
				p.SetState(165)
				p.Field()
			}
			p.SetState(172)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FunctionalParserT__0 {
				{
					p.SetState(166)
					p.Match(FunctionalParserT__0)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.SetState(168)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&4072334887908942977) != 0 {
					{
						p.SetState(167)
						p.Field()
					}

				}

				p.SetState(174)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(177)
			p.Match(FunctionalParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__10:
		localctx = NewVariableDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(179)
			p.Match(FunctionalParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(190)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 15, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(180)
				p.Shape()
			}
			{
				p.SetState(181)
				p.Item()
			}
			p.SetState(186)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FunctionalParserT__3 {
				{
					p.SetState(182)
					p.Match(FunctionalParserT__3)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(183)
					p.Item()
				}

				p.SetState(188)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case 2:
			{
				p.SetState(189)
				p.Item()
			}

		case antlr.ATNInvalidAltNumber:
			goto errorExit
		}

	case FunctionalParserT__8, FunctionalParserT__12, FunctionalParserT__19, FunctionalParserT__22, FunctionalParserT__25, FunctionalParserT__29, FunctionalParserT__30, FunctionalParserT__31, FunctionalParserT__32, FunctionalParserT__33, FunctionalParserT__41, FunctionalParserT__44, FunctionalParserT__52, FunctionalParserT__53, FunctionalParserT__54, FunctionalParserT__56, FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60, FunctionalParserT__61, FunctionalParserT__67, FunctionalParserT__71, FunctionalParserID, FunctionalParserINTEGER:
		localctx = NewConstantDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(192)
			p.Shape()
		}
		{
			p.SetState(193)
			p.Item()
		}
		p.SetState(198)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__3 {
			{
				p.SetState(194)
				p.Match(FunctionalParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(195)
				p.Item()
			}

			p.SetState(200)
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

// IEnumerationContext is an interface to support dynamic dispatch.
type IEnumerationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Braces() IBracesContext

	// IsEnumerationContext differentiates from other interfaces.
	IsEnumerationContext()
}

type EnumerationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEnumerationContext() *EnumerationContext {
	var p = new(EnumerationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_enumeration
	return p
}

func InitEmptyEnumerationContext(p *EnumerationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_enumeration
}

func (*EnumerationContext) IsEnumerationContext() {}

func NewEnumerationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EnumerationContext {
	var p = new(EnumerationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_enumeration

	return p
}

func (s *EnumerationContext) GetParser() antlr.Parser { return s.parser }

func (s *EnumerationContext) Name() INameContext {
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

func (s *EnumerationContext) Braces() IBracesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracesContext)
}

func (s *EnumerationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EnumerationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *EnumerationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitEnumeration(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Enumeration() (localctx IEnumerationContext) {
	localctx = NewEnumerationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, FunctionalParserRULE_enumeration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(203)
		p.Name()
	}
	p.SetState(211)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&704) != 0 {
		p.SetState(205)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FunctionalParserT__5 {
			{
				p.SetState(204)
				p.Match(FunctionalParserT__5)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(209)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case FunctionalParserT__6:
			{
				p.SetState(207)
				p.Match(FunctionalParserT__6)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FunctionalParserT__8:
			{
				p.SetState(208)
				p.Braces()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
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

// IFieldContext is an interface to support dynamic dispatch.
type IFieldContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Side() ISideContext
	Name() INameContext

	// IsFieldContext differentiates from other interfaces.
	IsFieldContext()
}

type FieldContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFieldContext() *FieldContext {
	var p = new(FieldContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_field
	return p
}

func InitEmptyFieldContext(p *FieldContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_field
}

func (*FieldContext) IsFieldContext() {}

func NewFieldContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldContext {
	var p = new(FieldContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_field

	return p
}

func (s *FieldContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldContext) Side() ISideContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISideContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISideContext)
}

func (s *FieldContext) Name() INameContext {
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

func (s *FieldContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *FieldContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitField(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Field() (localctx IFieldContext) {
	localctx = NewFieldContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, FunctionalParserRULE_field)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(213)
		p.Side()
	}
	{
		p.SetState(214)
		p.Name()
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
	Parameters() IParametersContext
	Term() ITermContext
	AllIndices() []IIndicesContext
	Indices(i int) IIndicesContext
	Expr() IExprContext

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
	p.RuleIndex = FunctionalParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_item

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

func (s *ItemContext) Parameters() IParametersContext {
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

func (s *ItemContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *ItemContext) AllIndices() []IIndicesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIndicesContext); ok {
			len++
		}
	}

	tst := make([]IIndicesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIndicesContext); ok {
			tst[i] = t.(IIndicesContext)
			i++
		}
	}

	return tst
}

func (s *ItemContext) Indices(i int) IIndicesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndicesContext); ok {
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

	return t.(IIndicesContext)
}

func (s *ItemContext) Expr() IExprContext {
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

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ItemContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitItem(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, FunctionalParserRULE_item)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(216)
		p.Name()
	}
	p.SetState(224)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserT__12:
		{
			p.SetState(217)
			p.Parameters()
		}

	case FunctionalParserEOF, FunctionalParserT__0, FunctionalParserT__3, FunctionalParserT__5, FunctionalParserT__11, FunctionalParserT__14:
		p.SetState(221)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__14 {
			{
				p.SetState(218)
				p.Indices()
			}

			p.SetState(223)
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
	p.SetState(228)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__11 {
		{
			p.SetState(226)
			p.Match(FunctionalParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(227)
			p.Term()
		}

	}
	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__5 {
		{
			p.SetState(230)
			p.Match(FunctionalParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(233)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case FunctionalParserT__6:
			{
				p.SetState(231)
				p.Match(FunctionalParserT__6)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FunctionalParserT__1, FunctionalParserT__2, FunctionalParserT__4, FunctionalParserT__7, FunctionalParserT__8, FunctionalParserT__12, FunctionalParserT__14, FunctionalParserT__19, FunctionalParserT__21, FunctionalParserT__22, FunctionalParserT__25, FunctionalParserT__29, FunctionalParserT__30, FunctionalParserT__31, FunctionalParserT__32, FunctionalParserT__33, FunctionalParserT__38, FunctionalParserT__39, FunctionalParserT__40, FunctionalParserT__41, FunctionalParserT__42, FunctionalParserT__44, FunctionalParserT__48, FunctionalParserT__52, FunctionalParserT__53, FunctionalParserT__54, FunctionalParserT__56, FunctionalParserT__57, FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60, FunctionalParserT__61, FunctionalParserT__62, FunctionalParserT__65, FunctionalParserT__66, FunctionalParserT__67, FunctionalParserT__71, FunctionalParserID, FunctionalParserINTEGER, FunctionalParserQUOTED, FunctionalParserSTRING, FunctionalParserHYPHENATED, FunctionalParserCLOSED_IF:
			{
				p.SetState(232)
				p.Expr()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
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
	p.RuleIndex = FunctionalParserRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_parameters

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
	case FunctionalVisitor:
		return t.VisitParameters(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Parameters() (localctx IParametersContext) {
	localctx = NewParametersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, FunctionalParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(237)
		p.Match(FunctionalParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(246)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8854116483114991916) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&49) != 0) {
		{
			p.SetState(238)
			p.Name()
		}
		p.SetState(243)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__3 {
			{
				p.SetState(239)
				p.Match(FunctionalParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(240)
				p.Name()
			}

			p.SetState(245)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(248)
		p.Match(FunctionalParserT__13)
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

// IIndicesContext is an interface to support dynamic dispatch.
type IIndicesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllIndex() []IIndexContext
	Index(i int) IIndexContext

	// IsIndicesContext differentiates from other interfaces.
	IsIndicesContext()
}

type IndicesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIndicesContext() *IndicesContext {
	var p = new(IndicesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_indices
	return p
}

func InitEmptyIndicesContext(p *IndicesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_indices
}

func (*IndicesContext) IsIndicesContext() {}

func NewIndicesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IndicesContext {
	var p = new(IndicesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_indices

	return p
}

func (s *IndicesContext) GetParser() antlr.Parser { return s.parser }

func (s *IndicesContext) AllIndex() []IIndexContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIndexContext); ok {
			len++
		}
	}

	tst := make([]IIndexContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIndexContext); ok {
			tst[i] = t.(IIndexContext)
			i++
		}
	}

	return tst
}

func (s *IndicesContext) Index(i int) IIndexContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndexContext); ok {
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

	return t.(IIndexContext)
}

func (s *IndicesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IndicesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *IndicesContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitIndices(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Indices() (localctx IIndicesContext) {
	localctx = NewIndicesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, FunctionalParserRULE_indices)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(250)
		p.Match(FunctionalParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(251)
		p.Index()
	}
	p.SetState(256)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__3 {
		{
			p.SetState(252)
			p.Match(FunctionalParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(253)
			p.Index()
		}

		p.SetState(258)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(259)
		p.Match(FunctionalParserT__15)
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

// IIndexContext is an interface to support dynamic dispatch.
type IIndexContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllTerm() []ITermContext
	Term(i int) ITermContext

	// IsIndexContext differentiates from other interfaces.
	IsIndexContext()
}

type IndexContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIndexContext() *IndexContext {
	var p = new(IndexContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_index
	return p
}

func InitEmptyIndexContext(p *IndexContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_index
}

func (*IndexContext) IsIndexContext() {}

func NewIndexContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IndexContext {
	var p = new(IndexContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_index

	return p
}

func (s *IndexContext) GetParser() antlr.Parser { return s.parser }

func (s *IndexContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *IndexContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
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

	return t.(ITermContext)
}

func (s *IndexContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IndexContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *IndexContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitIndex(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Index() (localctx IIndexContext) {
	localctx = NewIndexContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, FunctionalParserRULE_index)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(261)
		p.Term()
	}
	p.SetState(264)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__11 {
		{
			p.SetState(262)
			p.Match(FunctionalParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(263)
			p.Term()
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

// IShapeContext is an interface to support dynamic dispatch.
type IShapeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsShapeContext differentiates from other interfaces.
	IsShapeContext()
}

type ShapeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyShapeContext() *ShapeContext {
	var p = new(ShapeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_shape
	return p
}

func InitEmptyShapeContext(p *ShapeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_shape
}

func (*ShapeContext) IsShapeContext() {}

func NewShapeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ShapeContext {
	var p = new(ShapeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_shape

	return p
}

func (s *ShapeContext) GetParser() antlr.Parser { return s.parser }

func (s *ShapeContext) CopyAll(ctx *ShapeContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ShapeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ShapeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type RunShapeContext struct {
	ShapeContext
}

func NewRunShapeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RunShapeContext {
	var p = new(RunShapeContext)

	InitEmptyShapeContext(&p.ShapeContext)
	p.parser = parser
	p.CopyAll(ctx.(*ShapeContext))

	return p
}

func (s *RunShapeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RunShapeContext) Word() IWordContext {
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

func (s *RunShapeContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *RunShapeContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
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

	return t.(ITermContext)
}

func (s *RunShapeContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitRunShape(s)

	default:
		return t.VisitChildren(s)
	}
}

type SideShapeContext struct {
	ShapeContext
}

func NewSideShapeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SideShapeContext {
	var p = new(SideShapeContext)

	InitEmptyShapeContext(&p.ShapeContext)
	p.parser = parser
	p.CopyAll(ctx.(*ShapeContext))

	return p
}

func (s *SideShapeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SideShapeContext) AllSide() []ISideContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISideContext); ok {
			len++
		}
	}

	tst := make([]ISideContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISideContext); ok {
			tst[i] = t.(ISideContext)
			i++
		}
	}

	return tst
}

func (s *SideShapeContext) Side(i int) ISideContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISideContext); ok {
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

	return t.(ISideContext)
}

func (s *SideShapeContext) Arrow() IArrowContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrowContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrowContext)
}

func (s *SideShapeContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitSideShape(s)

	default:
		return t.VisitChildren(s)
	}
}

type SubsetShapeContext struct {
	ShapeContext
}

func NewSubsetShapeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SubsetShapeContext {
	var p = new(SubsetShapeContext)

	InitEmptyShapeContext(&p.ShapeContext)
	p.parser = parser
	p.CopyAll(ctx.(*ShapeContext))

	return p
}

func (s *SubsetShapeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubsetShapeContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *SubsetShapeContext) Interval() IIntervalContext {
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

func (s *SubsetShapeContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitSubsetShape(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Shape() (localctx IShapeContext) {
	localctx = NewShapeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, FunctionalParserRULE_shape)
	var _la int

	p.SetState(293)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 33, p.GetParserRuleContext()) {
	case 1:
		localctx = NewSubsetShapeContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(266)
			p.Match(FunctionalParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(267)
			p.Term()
		}
		{
			p.SetState(268)
			p.Match(FunctionalParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(273)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FunctionalParserT__14 {
			{
				p.SetState(269)
				p.Match(FunctionalParserT__14)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(270)
				p.Interval()
			}
			{
				p.SetState(271)
				p.Match(FunctionalParserT__15)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case 2:
		localctx = NewRunShapeContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(275)
			p.Word()
		}
		{
			p.SetState(276)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(277)
			p.Term()
		}
		p.SetState(282)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__3 {
			{
				p.SetState(278)
				p.Match(FunctionalParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(279)
				p.Term()
			}

			p.SetState(284)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(285)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		localctx = NewSideShapeContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(287)
			p.Side()
		}
		p.SetState(291)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&950272) != 0 {
			{
				p.SetState(288)
				p.Arrow()
			}
			{
				p.SetState(289)
				p.Side()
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
	p.RuleIndex = FunctionalParserRULE_arrow
	return p
}

func InitEmptyArrowContext(p *ArrowContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_arrow
}

func (*ArrowContext) IsArrowContext() {}

func NewArrowContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArrowContext {
	var p = new(ArrowContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_arrow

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
	case FunctionalVisitor:
		return t.VisitArrow(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Arrow() (localctx IArrowContext) {
	localctx = NewArrowContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, FunctionalParserRULE_arrow)
	var _la int

	p.SetState(308)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserT__16, FunctionalParserT__17, FunctionalParserT__18:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(295)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ArrowContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&917504) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ArrowContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case FunctionalParserT__14:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(296)
			p.Match(FunctionalParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(302)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case FunctionalParserT__16, FunctionalParserT__17:
			{
				p.SetState(297)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*ArrowContext).op = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == FunctionalParserT__16 || _la == FunctionalParserT__17) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*ArrowContext).op = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case FunctionalParserT__1, FunctionalParserT__2, FunctionalParserT__4, FunctionalParserT__7, FunctionalParserT__8, FunctionalParserT__12, FunctionalParserT__14, FunctionalParserT__18, FunctionalParserT__19, FunctionalParserT__21, FunctionalParserT__22, FunctionalParserT__25, FunctionalParserT__29, FunctionalParserT__30, FunctionalParserT__31, FunctionalParserT__32, FunctionalParserT__33, FunctionalParserT__41, FunctionalParserT__44, FunctionalParserT__48, FunctionalParserT__52, FunctionalParserT__53, FunctionalParserT__54, FunctionalParserT__56, FunctionalParserT__57, FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60, FunctionalParserT__61, FunctionalParserT__62, FunctionalParserT__65, FunctionalParserT__66, FunctionalParserT__67, FunctionalParserT__71, FunctionalParserID, FunctionalParserINTEGER, FunctionalParserQUOTED, FunctionalParserSTRING, FunctionalParserHYPHENATED, FunctionalParserCLOSED_IF:
			p.SetState(299)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-80462227553869012) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&51143) != 0) {
				{
					p.SetState(298)

					var _x = p.Interval()

					localctx.(*ArrowContext).outward = _x
				}

			}
			{
				p.SetState(301)

				var _m = p.Match(FunctionalParserT__18)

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
		p.SetState(305)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-80462227553869012) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&51143) != 0) {
			{
				p.SetState(304)

				var _x = p.Interval()

				localctx.(*ArrowContext).inward = _x
			}

		}
		{
			p.SetState(307)
			p.Match(FunctionalParserT__15)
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

// ISideContext is an interface to support dynamic dispatch.
type ISideContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Word() IWordContext
	Term() ITermContext
	AllBound() []IBoundContext
	Bound(i int) IBoundContext

	// IsSideContext differentiates from other interfaces.
	IsSideContext()
}

type SideContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySideContext() *SideContext {
	var p = new(SideContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_side
	return p
}

func InitEmptySideContext(p *SideContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_side
}

func (*SideContext) IsSideContext() {}

func NewSideContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SideContext {
	var p = new(SideContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_side

	return p
}

func (s *SideContext) GetParser() antlr.Parser { return s.parser }

func (s *SideContext) Word() IWordContext {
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

func (s *SideContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *SideContext) AllBound() []IBoundContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBoundContext); ok {
			len++
		}
	}

	tst := make([]IBoundContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBoundContext); ok {
			tst[i] = t.(IBoundContext)
			i++
		}
	}

	return tst
}

func (s *SideContext) Bound(i int) IBoundContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundContext); ok {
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

	return t.(IBoundContext)
}

func (s *SideContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SideContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *SideContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitSide(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Side() (localctx ISideContext) {
	localctx = NewSideContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, FunctionalParserRULE_side)
	p.SetState(320)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 38, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(310)
			p.Word()
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(311)
			p.Match(FunctionalParserT__19)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(312)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(313)
			p.Term()
		}
		{
			p.SetState(314)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(316)
			p.Bound()
		}
		{
			p.SetState(317)
			p.Match(FunctionalParserT__20)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(318)
			p.Bound()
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

// IBoundContext is an interface to support dynamic dispatch.
type IBoundContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBoundProduct() []IBoundProductContext
	BoundProduct(i int) IBoundProductContext

	// IsBoundContext differentiates from other interfaces.
	IsBoundContext()
}

type BoundContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBoundContext() *BoundContext {
	var p = new(BoundContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_bound
	return p
}

func InitEmptyBoundContext(p *BoundContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_bound
}

func (*BoundContext) IsBoundContext() {}

func NewBoundContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BoundContext {
	var p = new(BoundContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_bound

	return p
}

func (s *BoundContext) GetParser() antlr.Parser { return s.parser }

func (s *BoundContext) AllBoundProduct() []IBoundProductContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBoundProductContext); ok {
			len++
		}
	}

	tst := make([]IBoundProductContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBoundProductContext); ok {
			tst[i] = t.(IBoundProductContext)
			i++
		}
	}

	return tst
}

func (s *BoundContext) BoundProduct(i int) IBoundProductContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundProductContext); ok {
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

	return t.(IBoundProductContext)
}

func (s *BoundContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BoundContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitBound(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Bound() (localctx IBoundContext) {
	localctx = NewBoundContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, FunctionalParserRULE_bound)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(322)
		p.BoundProduct()
	}
	p.SetState(327)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__21 || _la == FunctionalParserT__22 {
		{
			p.SetState(323)
			_la = p.GetTokenStream().LA(1)

			if !(_la == FunctionalParserT__21 || _la == FunctionalParserT__22) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(324)
			p.BoundProduct()
		}

		p.SetState(329)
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

// IBoundProductContext is an interface to support dynamic dispatch.
type IBoundProductContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBoundFactor() []IBoundFactorContext
	BoundFactor(i int) IBoundFactorContext

	// IsBoundProductContext differentiates from other interfaces.
	IsBoundProductContext()
}

type BoundProductContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBoundProductContext() *BoundProductContext {
	var p = new(BoundProductContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_boundProduct
	return p
}

func InitEmptyBoundProductContext(p *BoundProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_boundProduct
}

func (*BoundProductContext) IsBoundProductContext() {}

func NewBoundProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BoundProductContext {
	var p = new(BoundProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_boundProduct

	return p
}

func (s *BoundProductContext) GetParser() antlr.Parser { return s.parser }

func (s *BoundProductContext) AllBoundFactor() []IBoundFactorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBoundFactorContext); ok {
			len++
		}
	}

	tst := make([]IBoundFactorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBoundFactorContext); ok {
			tst[i] = t.(IBoundFactorContext)
			i++
		}
	}

	return tst
}

func (s *BoundProductContext) BoundFactor(i int) IBoundFactorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundFactorContext); ok {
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

	return t.(IBoundFactorContext)
}

func (s *BoundProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BoundProductContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitBoundProduct(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) BoundProduct() (localctx IBoundProductContext) {
	localctx = NewBoundProductContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, FunctionalParserRULE_boundProduct)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(330)
		p.BoundFactor()
	}
	p.SetState(335)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__23 || _la == FunctionalParserT__24 {
		{
			p.SetState(331)
			_la = p.GetTokenStream().LA(1)

			if !(_la == FunctionalParserT__23 || _la == FunctionalParserT__24) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(332)
			p.BoundFactor()
		}

		p.SetState(337)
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

// IBoundFactorContext is an interface to support dynamic dispatch.
type IBoundFactorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// Getter signatures
	INTEGER() antlr.TerminalNode
	Word() IWordContext
	Term() ITermContext
	BoundFactor() IBoundFactorContext

	// IsBoundFactorContext differentiates from other interfaces.
	IsBoundFactorContext()
}

type BoundFactorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	op     antlr.Token
}

func NewEmptyBoundFactorContext() *BoundFactorContext {
	var p = new(BoundFactorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_boundFactor
	return p
}

func InitEmptyBoundFactorContext(p *BoundFactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_boundFactor
}

func (*BoundFactorContext) IsBoundFactorContext() {}

func NewBoundFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BoundFactorContext {
	var p = new(BoundFactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_boundFactor

	return p
}

func (s *BoundFactorContext) GetParser() antlr.Parser { return s.parser }

func (s *BoundFactorContext) GetOp() antlr.Token { return s.op }

func (s *BoundFactorContext) SetOp(v antlr.Token) { s.op = v }

func (s *BoundFactorContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(FunctionalParserINTEGER, 0)
}

func (s *BoundFactorContext) Word() IWordContext {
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

func (s *BoundFactorContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *BoundFactorContext) BoundFactor() IBoundFactorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundFactorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBoundFactorContext)
}

func (s *BoundFactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundFactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BoundFactorContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitBoundFactor(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) BoundFactor() (localctx IBoundFactorContext) {
	localctx = NewBoundFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, FunctionalParserRULE_boundFactor)
	var _la int

	p.SetState(346)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserINTEGER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(338)
			p.Match(FunctionalParserINTEGER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__29, FunctionalParserT__30, FunctionalParserT__31, FunctionalParserT__32, FunctionalParserT__33, FunctionalParserT__41, FunctionalParserT__44, FunctionalParserT__52, FunctionalParserT__53, FunctionalParserT__54, FunctionalParserT__56, FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60, FunctionalParserT__61, FunctionalParserT__67, FunctionalParserT__71, FunctionalParserID:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(339)
			p.Word()
		}

	case FunctionalParserT__12:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(340)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(341)
			p.Term()
		}
		{
			p.SetState(342)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__22, FunctionalParserT__25:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(344)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*BoundFactorContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FunctionalParserT__22 || _la == FunctionalParserT__25) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*BoundFactorContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(345)
			p.BoundFactor()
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
	p.RuleIndex = FunctionalParserRULE_goal
	return p
}

func InitEmptyGoalContext(p *GoalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_goal
}

func (*GoalContext) IsGoalContext() {}

func NewGoalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GoalContext {
	var p = new(GoalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_goal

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
	case FunctionalVisitor:
		return t.VisitGoal(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Goal() (localctx IGoalContext) {
	localctx = NewGoalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, FunctionalParserRULE_goal)
	var _la int

	p.SetState(357)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserT__26:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(348)
			p.Match(FunctionalParserT__26)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(349)
			p.Expr()
		}

	case FunctionalParserT__27, FunctionalParserT__28, FunctionalParserT__29, FunctionalParserT__30:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(350)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*GoalContext).sense = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4026531840) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*GoalContext).sense = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(351)
			p.Expr()
		}
		p.SetState(355)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FunctionalParserT__31 {
			{
				p.SetState(352)
				p.Match(FunctionalParserT__31)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(353)
				p.Match(FunctionalParserT__32)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(354)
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

// IDisplayContext is an interface to support dynamic dispatch.
type IDisplayContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext
	Generators() IGeneratorsContext

	// IsDisplayContext differentiates from other interfaces.
	IsDisplayContext()
}

type DisplayContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDisplayContext() *DisplayContext {
	var p = new(DisplayContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_display
	return p
}

func InitEmptyDisplayContext(p *DisplayContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_display
}

func (*DisplayContext) IsDisplayContext() {}

func NewDisplayContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DisplayContext {
	var p = new(DisplayContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_display

	return p
}

func (s *DisplayContext) GetParser() antlr.Parser { return s.parser }

func (s *DisplayContext) Expr() IExprContext {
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

func (s *DisplayContext) Generators() IGeneratorsContext {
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

func (s *DisplayContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DisplayContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *DisplayContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitDisplay(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Display() (localctx IDisplayContext) {
	localctx = NewDisplayContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, FunctionalParserRULE_display)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(359)
		p.Match(FunctionalParserT__33)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(364)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 44, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(360)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(361)
			p.Generators()
		}
		{
			p.SetState(362)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(366)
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
	p.RuleIndex = FunctionalParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_expr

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
	case FunctionalVisitor:
		return t.VisitExpr(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Expr() (localctx IExprContext) {
	localctx = NewExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, FunctionalParserRULE_expr)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(368)
		p.Implication()
	}
	p.SetState(373)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 45, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(369)
				p.Match(FunctionalParserT__34)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(370)
				p.Implication()
			}

		}
		p.SetState(375)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 45, p.GetParserRuleContext())
		if p.HasError() {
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
	p.RuleIndex = FunctionalParserRULE_implication
	return p
}

func InitEmptyImplicationContext(p *ImplicationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_implication
}

func (*ImplicationContext) IsImplicationContext() {}

func NewImplicationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ImplicationContext {
	var p = new(ImplicationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_implication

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
	case FunctionalVisitor:
		return t.VisitImplication(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Implication() (localctx IImplicationContext) {
	localctx = NewImplicationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, FunctionalParserRULE_implication)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(376)
		p.Disjunction()
	}
	p.SetState(381)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 46, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(377)
				p.Match(FunctionalParserT__35)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(378)
				p.Disjunction()
			}

		}
		p.SetState(383)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 46, p.GetParserRuleContext())
		if p.HasError() {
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
	p.RuleIndex = FunctionalParserRULE_disjunction
	return p
}

func InitEmptyDisjunctionContext(p *DisjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_disjunction
}

func (*DisjunctionContext) IsDisjunctionContext() {}

func NewDisjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DisjunctionContext {
	var p = new(DisjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_disjunction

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
	case FunctionalVisitor:
		return t.VisitDisjunction(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Disjunction() (localctx IDisjunctionContext) {
	localctx = NewDisjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, FunctionalParserRULE_disjunction)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(384)
		p.Conjunction()
	}
	p.SetState(389)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 47, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(385)
				p.Match(FunctionalParserT__36)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(386)
				p.Conjunction()
			}

		}
		p.SetState(391)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 47, p.GetParserRuleContext())
		if p.HasError() {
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
	p.RuleIndex = FunctionalParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_conjunction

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
	case FunctionalVisitor:
		return t.VisitConjunction(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Conjunction() (localctx IConjunctionContext) {
	localctx = NewConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, FunctionalParserRULE_conjunction)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(392)
		p.Literal()
	}
	p.SetState(397)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 48, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(393)
				p.Match(FunctionalParserT__37)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(394)
				p.Literal()
			}

		}
		p.SetState(399)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 48, p.GetParserRuleContext())
		if p.HasError() {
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
	p.RuleIndex = FunctionalParserRULE_literal
	return p
}

func InitEmptyLiteralContext(p *LiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_literal
}

func (*LiteralContext) IsLiteralContext() {}

func NewLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralContext {
	var p = new(LiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_literal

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
	case FunctionalVisitor:
		return t.VisitNegation(s)

	default:
		return t.VisitChildren(s)
	}
}

type QuantifiedContext struct {
	LiteralContext
	op antlr.Token
}

func NewQuantifiedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *QuantifiedContext {
	var p = new(QuantifiedContext)

	InitEmptyLiteralContext(&p.LiteralContext)
	p.parser = parser
	p.CopyAll(ctx.(*LiteralContext))

	return p
}

func (s *QuantifiedContext) GetOp() antlr.Token { return s.op }

func (s *QuantifiedContext) SetOp(v antlr.Token) { s.op = v }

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

func (s *QuantifiedContext) Expr() IExprContext {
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

func (s *QuantifiedContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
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

func (s *ComparisonContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *ComparisonContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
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

	return t.(ITermContext)
}

func (s *ComparisonContext) AllRelation() []IRelationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRelationContext); ok {
			len++
		}
	}

	tst := make([]IRelationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRelationContext); ok {
			tst[i] = t.(IRelationContext)
			i++
		}
	}

	return tst
}

func (s *ComparisonContext) Relation(i int) IRelationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRelationContext); ok {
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

	return t.(IRelationContext)
}

func (s *ComparisonContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitComparison(s)

	default:
		return t.VisitChildren(s)
	}
}

type ConditionalContext struct {
	LiteralContext
}

func NewConditionalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConditionalContext {
	var p = new(ConditionalContext)

	InitEmptyLiteralContext(&p.LiteralContext)
	p.parser = parser
	p.CopyAll(ctx.(*LiteralContext))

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
	case FunctionalVisitor:
		return t.VisitConditional(s)

	default:
		return t.VisitChildren(s)
	}
}

type LetLiteralContext struct {
	LiteralContext
}

func NewLetLiteralContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LetLiteralContext {
	var p = new(LetLiteralContext)

	InitEmptyLiteralContext(&p.LiteralContext)
	p.parser = parser
	p.CopyAll(ctx.(*LiteralContext))

	return p
}

func (s *LetLiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LetLiteralContext) Bindings() IBindingsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingsContext)
}

func (s *LetLiteralContext) Expr() IExprContext {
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

func (s *LetLiteralContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitLetLiteral(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Literal() (localctx ILiteralContext) {
	localctx = NewLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, FunctionalParserRULE_literal)
	var _la int

	p.SetState(423)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 50, p.GetParserRuleContext()) {
	case 1:
		localctx = NewNegationContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(400)
			p.Match(FunctionalParserT__38)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(401)
			p.Literal()
		}

	case 2:
		localctx = NewQuantifiedContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(402)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*QuantifiedContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FunctionalParserT__39 || _la == FunctionalParserT__40) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*QuantifiedContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(403)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(404)
			p.Generators()
		}
		{
			p.SetState(405)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(406)
			p.Expr()
		}

	case 3:
		localctx = NewLetLiteralContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(408)
			p.Match(FunctionalParserT__41)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(409)
			p.Bindings()
		}
		{
			p.SetState(410)
			p.Expr()
		}

	case 4:
		localctx = NewConditionalContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(412)
			p.Match(FunctionalParserT__42)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(413)
			p.Branches()
		}

	case 5:
		localctx = NewComparisonContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(414)
			p.Term()
		}
		p.SetState(420)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8867011522203712) != 0 {
			{
				p.SetState(415)
				p.Relation()
			}
			{
				p.SetState(416)
				p.Term()
			}

			p.SetState(422)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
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
	p.RuleIndex = FunctionalParserRULE_branches
	return p
}

func InitEmptyBranchesContext(p *BranchesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_branches
}

func (*BranchesContext) IsBranchesContext() {}

func NewBranchesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BranchesContext {
	var p = new(BranchesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_branches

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
	case FunctionalVisitor:
		return t.VisitBranches(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Branches() (localctx IBranchesContext) {
	localctx = NewBranchesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, FunctionalParserRULE_branches)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(425)
		p.Expr()
	}
	{
		p.SetState(426)
		p.Match(FunctionalParserT__43)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(427)
		p.Expr()
	}
	p.SetState(435)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 51, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(428)
				p.Match(FunctionalParserT__44)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(429)
				p.Expr()
			}
			{
				p.SetState(430)
				p.Match(FunctionalParserT__43)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(431)
				p.Expr()
			}

		}
		p.SetState(437)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 51, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(440)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 52, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(438)
			p.Match(FunctionalParserT__45)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(439)
			p.Expr()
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

// IBindingsContext is an interface to support dynamic dispatch.
type IBindingsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext
	AllExpr() []IExprContext
	Expr(i int) IExprContext

	// IsBindingsContext differentiates from other interfaces.
	IsBindingsContext()
}

type BindingsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBindingsContext() *BindingsContext {
	var p = new(BindingsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_bindings
	return p
}

func InitEmptyBindingsContext(p *BindingsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_bindings
}

func (*BindingsContext) IsBindingsContext() {}

func NewBindingsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingsContext {
	var p = new(BindingsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_bindings

	return p
}

func (s *BindingsContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingsContext) AllName() []INameContext {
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

func (s *BindingsContext) Name(i int) INameContext {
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

func (s *BindingsContext) AllExpr() []IExprContext {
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

func (s *BindingsContext) Expr(i int) IExprContext {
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

func (s *BindingsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BindingsContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitBindings(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Bindings() (localctx IBindingsContext) {
	localctx = NewBindingsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, FunctionalParserRULE_bindings)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(442)
		p.Match(FunctionalParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(443)
		p.Name()
	}
	{
		p.SetState(444)
		p.Match(FunctionalParserT__5)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(445)
		p.Expr()
	}
	p.SetState(453)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__3 {
		{
			p.SetState(446)
			p.Match(FunctionalParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(447)
			p.Name()
		}
		{
			p.SetState(448)
			p.Match(FunctionalParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(449)
			p.Expr()
		}

		p.SetState(455)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(456)
		p.Match(FunctionalParserT__13)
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
	p.RuleIndex = FunctionalParserRULE_relation
	return p
}

func InitEmptyRelationContext(p *RelationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_relation
}

func (*RelationContext) IsRelationContext() {}

func NewRelationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RelationContext {
	var p = new(RelationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_relation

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
	case FunctionalVisitor:
		return t.VisitRelation(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Relation() (localctx IRelationContext) {
	localctx = NewRelationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, FunctionalParserRULE_relation)
	p.SetState(468)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserT__5:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(458)
			p.Match(FunctionalParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__46:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(459)
			p.Match(FunctionalParserT__46)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__47:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(460)
			p.Match(FunctionalParserT__47)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__48:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(461)
			p.Match(FunctionalParserT__48)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__49:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(462)
			p.Match(FunctionalParserT__49)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__50:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(463)
			p.Match(FunctionalParserT__50)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__51:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(464)
			p.Match(FunctionalParserT__51)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__11:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(465)
			p.Match(FunctionalParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__38:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(466)
			p.Match(FunctionalParserT__38)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(467)
			p.Match(FunctionalParserT__11)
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

// ITermContext is an interface to support dynamic dispatch.
type ITermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllIntersection() []IIntersectionContext
	Intersection(i int) IIntersectionContext

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = new(TermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) AllIntersection() []IIntersectionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIntersectionContext); ok {
			len++
		}
	}

	tst := make([]IIntersectionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIntersectionContext); ok {
			tst[i] = t.(IIntersectionContext)
			i++
		}
	}

	return tst
}

func (s *TermContext) Intersection(i int) IIntersectionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIntersectionContext); ok {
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

	return t.(IIntersectionContext)
}

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *TermContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitTerm(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, FunctionalParserRULE_term)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(470)
		p.Intersection()
	}
	p.SetState(475)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__52 || _la == FunctionalParserT__53 {
		{
			p.SetState(471)
			_la = p.GetTokenStream().LA(1)

			if !(_la == FunctionalParserT__52 || _la == FunctionalParserT__53) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(472)
			p.Intersection()
		}

		p.SetState(477)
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

// IIntersectionContext is an interface to support dynamic dispatch.
type IIntersectionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllCartesian() []ICartesianContext
	Cartesian(i int) ICartesianContext

	// IsIntersectionContext differentiates from other interfaces.
	IsIntersectionContext()
}

type IntersectionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIntersectionContext() *IntersectionContext {
	var p = new(IntersectionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_intersection
	return p
}

func InitEmptyIntersectionContext(p *IntersectionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_intersection
}

func (*IntersectionContext) IsIntersectionContext() {}

func NewIntersectionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IntersectionContext {
	var p = new(IntersectionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_intersection

	return p
}

func (s *IntersectionContext) GetParser() antlr.Parser { return s.parser }

func (s *IntersectionContext) AllCartesian() []ICartesianContext {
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

func (s *IntersectionContext) Cartesian(i int) ICartesianContext {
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

func (s *IntersectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IntersectionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *IntersectionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitIntersection(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Intersection() (localctx IIntersectionContext) {
	localctx = NewIntersectionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, FunctionalParserRULE_intersection)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(478)
		p.Cartesian()
	}
	p.SetState(483)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__54 {
		{
			p.SetState(479)
			p.Match(FunctionalParserT__54)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(480)
			p.Cartesian()
		}

		p.SetState(485)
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

// ICartesianContext is an interface to support dynamic dispatch.
type ICartesianContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllInterval() []IIntervalContext
	Interval(i int) IIntervalContext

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
	p.RuleIndex = FunctionalParserRULE_cartesian
	return p
}

func InitEmptyCartesianContext(p *CartesianContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_cartesian
}

func (*CartesianContext) IsCartesianContext() {}

func NewCartesianContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CartesianContext {
	var p = new(CartesianContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_cartesian

	return p
}

func (s *CartesianContext) GetParser() antlr.Parser { return s.parser }

func (s *CartesianContext) AllInterval() []IIntervalContext {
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

func (s *CartesianContext) Interval(i int) IIntervalContext {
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

func (s *CartesianContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CartesianContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *CartesianContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitCartesian(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Cartesian() (localctx ICartesianContext) {
	localctx = NewCartesianContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, FunctionalParserRULE_cartesian)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(486)
		p.Interval()
	}
	p.SetState(491)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__18 {
		{
			p.SetState(487)
			p.Match(FunctionalParserT__18)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(488)
			p.Interval()
		}

		p.SetState(493)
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
	p.RuleIndex = FunctionalParserRULE_interval
	return p
}

func InitEmptyIntervalContext(p *IntervalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_interval
}

func (*IntervalContext) IsIntervalContext() {}

func NewIntervalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IntervalContext {
	var p = new(IntervalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_interval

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
	case FunctionalVisitor:
		return t.VisitInterval(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Interval() (localctx IIntervalContext) {
	localctx = NewIntervalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, FunctionalParserRULE_interval)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(494)
		p.Addition()
	}
	p.SetState(497)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__20 {
		{
			p.SetState(495)
			p.Match(FunctionalParserT__20)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(496)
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
	p.RuleIndex = FunctionalParserRULE_addition
	return p
}

func InitEmptyAdditionContext(p *AdditionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_addition
}

func (*AdditionContext) IsAdditionContext() {}

func NewAdditionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AdditionContext {
	var p = new(AdditionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_addition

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
	case FunctionalVisitor:
		return t.VisitAddition(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Addition() (localctx IAdditionContext) {
	localctx = NewAdditionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, FunctionalParserRULE_addition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(499)
		p.Product()
	}
	p.SetState(504)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__21 || _la == FunctionalParserT__22 {
		{
			p.SetState(500)
			_la = p.GetTokenStream().LA(1)

			if !(_la == FunctionalParserT__21 || _la == FunctionalParserT__22) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(501)
			p.Product()
		}

		p.SetState(506)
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
	p.RuleIndex = FunctionalParserRULE_product
	return p
}

func InitEmptyProductContext(p *ProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_product
}

func (*ProductContext) IsProductContext() {}

func NewProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductContext {
	var p = new(ProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_product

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
	case FunctionalVisitor:
		return t.VisitProduct(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Product() (localctx IProductContext) {
	localctx = NewProductContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, FunctionalParserRULE_product)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(507)
		p.Factor()
	}
	p.SetState(512)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 60, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(508)
				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&216172782164115456) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(509)
				p.Factor()
			}

		}
		p.SetState(514)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 60, p.GetParserRuleContext())
		if p.HasError() {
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
	p.RuleIndex = FunctionalParserRULE_factor
	return p
}

func InitEmptyFactorContext(p *FactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_factor
}

func (*FactorContext) IsFactorContext() {}

func NewFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FactorContext {
	var p = new(FactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_factor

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
	case FunctionalVisitor:
		return t.VisitPrefixed(s)

	default:
		return t.VisitChildren(s)
	}
}

type SelectionContext struct {
	FactorContext
	image antlr.Token
}

func NewSelectionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SelectionContext {
	var p = new(SelectionContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *SelectionContext) GetImage() antlr.Token { return s.image }

func (s *SelectionContext) SetImage(v antlr.Token) { s.image = v }

func (s *SelectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SelectionContext) Atom() IAtomContext {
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

func (s *SelectionContext) AllSelector() []ISelectorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISelectorContext); ok {
			len++
		}
	}

	tst := make([]ISelectorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISelectorContext); ok {
			tst[i] = t.(ISelectorContext)
			i++
		}
	}

	return tst
}

func (s *SelectionContext) Selector(i int) ISelectorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISelectorContext); ok {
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

	return t.(ISelectorContext)
}

func (s *SelectionContext) Exponent() IExponentContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExponentContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExponentContext)
}

func (s *SelectionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitSelection(s)

	default:
		return t.VisitChildren(s)
	}
}

type LetFactorContext struct {
	FactorContext
}

func NewLetFactorContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LetFactorContext {
	var p = new(LetFactorContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *LetFactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LetFactorContext) Bindings() IBindingsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingsContext)
}

func (s *LetFactorContext) Product() IProductContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductContext)
}

func (s *LetFactorContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitLetFactor(s)

	default:
		return t.VisitChildren(s)
	}
}

type AggregateContext struct {
	FactorContext
	op antlr.Token
}

func NewAggregateContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AggregateContext {
	var p = new(AggregateContext)

	InitEmptyFactorContext(&p.FactorContext)
	p.parser = parser
	p.CopyAll(ctx.(*FactorContext))

	return p
}

func (s *AggregateContext) GetOp() antlr.Token { return s.op }

func (s *AggregateContext) SetOp(v antlr.Token) { s.op = v }

func (s *AggregateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AggregateContext) Generators() IGeneratorsContext {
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

func (s *AggregateContext) Product() IProductContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductContext)
}

func (s *AggregateContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitAggregate(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Factor() (localctx IFactorContext) {
	localctx = NewFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, FunctionalParserRULE_factor)
	var _la int

	p.SetState(544)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 65, p.GetParserRuleContext()) {
	case 1:
		localctx = NewPrefixedContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(515)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PrefixedContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&288230376231403520) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PrefixedContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(516)
			p.Factor()
		}

	case 2:
		localctx = NewAggregateContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		p.SetState(520)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60:
			{
				p.SetState(517)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*AggregateContext).op = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4035225266123964416) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*AggregateContext).op = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case FunctionalParserT__52:
			{
				p.SetState(518)

				var _m = p.Match(FunctionalParserT__52)

				localctx.(*AggregateContext).op = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(519)
				p.Match(FunctionalParserT__61)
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
			p.SetState(522)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(523)
			p.Generators()
		}
		{
			p.SetState(524)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(525)
			p.Product()
		}

	case 3:
		localctx = NewLetFactorContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(527)
			p.Match(FunctionalParserT__41)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(528)
			p.Bindings()
		}
		{
			p.SetState(529)
			p.Product()
		}

	case 4:
		localctx = NewSelectionContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		p.SetState(532)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FunctionalParserT__62 {
			{
				p.SetState(531)

				var _m = p.Match(FunctionalParserT__62)

				localctx.(*SelectionContext).image = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(534)
			p.Atom()
		}
		p.SetState(538)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__14 || _la == FunctionalParserT__63 {
			{
				p.SetState(535)
				p.Selector()
			}

			p.SetState(540)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(542)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FunctionalParserT__64 {
			{
				p.SetState(541)
				p.Exponent()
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

// ISelectorContext is an interface to support dynamic dispatch.
type ISelectorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	Name() INameContext
	INTEGER() antlr.TerminalNode

	// IsSelectorContext differentiates from other interfaces.
	IsSelectorContext()
}

type SelectorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySelectorContext() *SelectorContext {
	var p = new(SelectorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_selector
	return p
}

func InitEmptySelectorContext(p *SelectorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_selector
}

func (*SelectorContext) IsSelectorContext() {}

func NewSelectorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SelectorContext {
	var p = new(SelectorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_selector

	return p
}

func (s *SelectorContext) GetParser() antlr.Parser { return s.parser }

func (s *SelectorContext) AllExpr() []IExprContext {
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

func (s *SelectorContext) Expr(i int) IExprContext {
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

func (s *SelectorContext) Name() INameContext {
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

func (s *SelectorContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(FunctionalParserINTEGER, 0)
}

func (s *SelectorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SelectorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *SelectorContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitSelector(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Selector() (localctx ISelectorContext) {
	localctx = NewSelectorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, FunctionalParserRULE_selector)
	var _la int

	p.SetState(562)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserT__14:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(546)
			p.Match(FunctionalParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(547)
			p.Expr()
		}
		p.SetState(552)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__3 {
			{
				p.SetState(548)
				p.Match(FunctionalParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(549)
				p.Expr()
			}

			p.SetState(554)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(555)
			p.Match(FunctionalParserT__15)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__63:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(557)
			p.Match(FunctionalParserT__63)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(560)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case FunctionalParserT__1, FunctionalParserT__2, FunctionalParserT__4, FunctionalParserT__7, FunctionalParserT__29, FunctionalParserT__30, FunctionalParserT__31, FunctionalParserT__32, FunctionalParserT__33, FunctionalParserT__41, FunctionalParserT__44, FunctionalParserT__52, FunctionalParserT__53, FunctionalParserT__54, FunctionalParserT__56, FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60, FunctionalParserT__61, FunctionalParserT__67, FunctionalParserT__71, FunctionalParserID:
			{
				p.SetState(558)
				p.Name()
			}

		case FunctionalParserINTEGER:
			{
				p.SetState(559)
				p.Match(FunctionalParserINTEGER)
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

// IExponentContext is an interface to support dynamic dispatch.
type IExponentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetMinus returns the minus token.
	GetMinus() antlr.Token

	// SetMinus sets the minus token.
	SetMinus(antlr.Token)

	// Getter signatures
	Atom() IAtomContext
	AllSelector() []ISelectorContext
	Selector(i int) ISelectorContext

	// IsExponentContext differentiates from other interfaces.
	IsExponentContext()
}

type ExponentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	minus  antlr.Token
}

func NewEmptyExponentContext() *ExponentContext {
	var p = new(ExponentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_exponent
	return p
}

func InitEmptyExponentContext(p *ExponentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_exponent
}

func (*ExponentContext) IsExponentContext() {}

func NewExponentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExponentContext {
	var p = new(ExponentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_exponent

	return p
}

func (s *ExponentContext) GetParser() antlr.Parser { return s.parser }

func (s *ExponentContext) GetMinus() antlr.Token { return s.minus }

func (s *ExponentContext) SetMinus(v antlr.Token) { s.minus = v }

func (s *ExponentContext) Atom() IAtomContext {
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

func (s *ExponentContext) AllSelector() []ISelectorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISelectorContext); ok {
			len++
		}
	}

	tst := make([]ISelectorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISelectorContext); ok {
			tst[i] = t.(ISelectorContext)
			i++
		}
	}

	return tst
}

func (s *ExponentContext) Selector(i int) ISelectorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISelectorContext); ok {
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

	return t.(ISelectorContext)
}

func (s *ExponentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExponentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ExponentContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitExponent(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Exponent() (localctx IExponentContext) {
	localctx = NewExponentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, FunctionalParserRULE_exponent)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(564)
		p.Match(FunctionalParserT__64)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(566)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__22 {
		{
			p.SetState(565)

			var _m = p.Match(FunctionalParserT__22)

			localctx.(*ExponentContext).minus = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(568)
		p.Atom()
	}
	p.SetState(572)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__14 || _la == FunctionalParserT__63 {
		{
			p.SetState(569)
			p.Selector()
		}

		p.SetState(574)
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
	p.RuleIndex = FunctionalParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_atom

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

type CallContext struct {
	AtomContext
}

func NewCallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CallContext {
	var p = new(CallContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *CallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CallContext) Callee() ICalleeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICalleeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICalleeContext)
}

func (s *CallContext) AllExpr() []IExprContext {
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

func (s *CallContext) Expr(i int) IExprContext {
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

func (s *CallContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitCall(s)

	default:
		return t.VisitChildren(s)
	}
}

type CountingContext struct {
	AtomContext
}

func NewCountingContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CountingContext {
	var p = new(CountingContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *CountingContext) GetRuleContext() antlr.RuleContext {
	return s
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

func (s *CountingContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitCounting(s)

	default:
		return t.VisitChildren(s)
	}
}

type ReferenceContext struct {
	AtomContext
}

func NewReferenceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ReferenceContext {
	var p = new(ReferenceContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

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
	case FunctionalVisitor:
		return t.VisitReference(s)

	default:
		return t.VisitChildren(s)
	}
}

type TupleContext struct {
	AtomContext
}

func NewTupleContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *TupleContext {
	var p = new(TupleContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *TupleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TupleContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *TupleContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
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

	return t.(ITermContext)
}

func (s *TupleContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitTuple(s)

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
	return s.GetToken(FunctionalParserINTEGER, 0)
}

func (s *ConstantContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(FunctionalParserQUOTED, 0)
}

func (s *ConstantContext) STRING() antlr.TerminalNode {
	return s.GetToken(FunctionalParserSTRING, 0)
}

func (s *ConstantContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitConstant(s)

	default:
		return t.VisitChildren(s)
	}
}

type ClosedConditionalContext struct {
	AtomContext
}

func NewClosedConditionalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ClosedConditionalContext {
	var p = new(ClosedConditionalContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *ClosedConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClosedConditionalContext) CLOSED_IF() antlr.TerminalNode {
	return s.GetToken(FunctionalParserCLOSED_IF, 0)
}

func (s *ClosedConditionalContext) Branches() IBranchesContext {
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

func (s *ClosedConditionalContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitClosedConditional(s)

	default:
		return t.VisitChildren(s)
	}
}

type ReductionContext struct {
	AtomContext
	op antlr.Token
}

func NewReductionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ReductionContext {
	var p = new(ReductionContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *ReductionContext) GetOp() antlr.Token { return s.op }

func (s *ReductionContext) SetOp(v antlr.Token) { s.op = v }

func (s *ReductionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReductionContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *ReductionContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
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

	return t.(ITermContext)
}

func (s *ReductionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitReduction(s)

	default:
		return t.VisitChildren(s)
	}
}

type ListContext struct {
	AtomContext
}

func NewListContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ListContext {
	var p = new(ListContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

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
	case FunctionalVisitor:
		return t.VisitList(s)

	default:
		return t.VisitChildren(s)
	}
}

type ParenthesisContext struct {
	AtomContext
}

func NewParenthesisContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ParenthesisContext {
	var p = new(ParenthesisContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *ParenthesisContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParenthesisContext) Expr() IExprContext {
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

func (s *ParenthesisContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitParenthesis(s)

	default:
		return t.VisitChildren(s)
	}
}

type BracedContext struct {
	AtomContext
}

func NewBracedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BracedContext {
	var p = new(BracedContext)

	InitEmptyAtomContext(&p.AtomContext)
	p.parser = parser
	p.CopyAll(ctx.(*AtomContext))

	return p
}

func (s *BracedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BracedContext) Braces() IBracesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracesContext)
}

func (s *BracedContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitBraced(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, FunctionalParserRULE_atom)
	var _la int

	p.SetState(643)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 78, p.GetParserRuleContext()) {
	case 1:
		localctx = NewConstantContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(575)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-20)) & ^0x3f) == 0 && ((int64(1)<<(_la-20))&126311895798906881) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case 2:
		localctx = NewCallContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(576)
			p.Callee()
		}
		{
			p.SetState(577)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(586)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-80449583170149588) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&51143) != 0) {
			{
				p.SetState(578)
				p.Expr()
			}
			p.SetState(583)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FunctionalParserT__3 {
				{
					p.SetState(579)
					p.Match(FunctionalParserT__3)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(580)
					p.Expr()
				}

				p.SetState(585)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(588)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		localctx = NewCountingContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(590)
			p.Match(FunctionalParserT__67)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(591)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(592)
			p.Generators()
		}
		{
			p.SetState(593)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		localctx = NewReductionContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(595)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ReductionContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4035225266123964416) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ReductionContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(596)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(597)
			p.Term()
		}
		p.SetState(602)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__3 {
			{
				p.SetState(598)
				p.Match(FunctionalParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(599)
				p.Term()
			}

			p.SetState(604)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(605)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 5:
		localctx = NewReferenceContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(607)
			p.Name()
		}

	case 6:
		localctx = NewParenthesisContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(608)
			p.Match(FunctionalParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(609)
			p.Expr()
		}
		{
			p.SetState(610)
			p.Match(FunctionalParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 7:
		localctx = NewTupleContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(612)
			p.Match(FunctionalParserT__48)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(613)
			p.Term()
		}
		p.SetState(618)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__3 {
			{
				p.SetState(614)
				p.Match(FunctionalParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(615)
				p.Term()
			}

			p.SetState(620)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(621)
			p.Match(FunctionalParserT__50)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 8:
		localctx = NewBracedContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(623)
			p.Braces()
		}

	case 9:
		localctx = NewListContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(624)
			p.Match(FunctionalParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(636)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-80449583170149588) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&51143) != 0) {
			{
				p.SetState(625)
				p.Expr()
			}
			p.SetState(634)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case FunctionalParserT__3:
				p.SetState(628)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for ok := true; ok; ok = _la == FunctionalParserT__3 {
					{
						p.SetState(626)
						p.Match(FunctionalParserT__3)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(627)
						p.Expr()
					}

					p.SetState(630)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case FunctionalParserT__68:
				{
					p.SetState(632)
					p.Match(FunctionalParserT__68)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(633)
					p.Generators()
				}

			case FunctionalParserT__15:

			default:
			}

		}
		{
			p.SetState(638)
			p.Match(FunctionalParserT__15)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 10:
		localctx = NewClosedConditionalContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(639)
			p.Match(FunctionalParserCLOSED_IF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(640)
			p.Branches()
		}
		{
			p.SetState(641)
			p.Match(FunctionalParserT__69)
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

// ICalleeContext is an interface to support dynamic dispatch.
type ICalleeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ID() antlr.TerminalNode
	HYPHENATED() antlr.TerminalNode

	// IsCalleeContext differentiates from other interfaces.
	IsCalleeContext()
}

type CalleeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCalleeContext() *CalleeContext {
	var p = new(CalleeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_callee
	return p
}

func InitEmptyCalleeContext(p *CalleeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_callee
}

func (*CalleeContext) IsCalleeContext() {}

func NewCalleeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CalleeContext {
	var p = new(CalleeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_callee

	return p
}

func (s *CalleeContext) GetParser() antlr.Parser { return s.parser }

func (s *CalleeContext) ID() antlr.TerminalNode {
	return s.GetToken(FunctionalParserID, 0)
}

func (s *CalleeContext) HYPHENATED() antlr.TerminalNode {
	return s.GetToken(FunctionalParserHYPHENATED, 0)
}

func (s *CalleeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CalleeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *CalleeContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitCallee(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Callee() (localctx ICalleeContext) {
	localctx = NewCalleeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, FunctionalParserRULE_callee)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(645)
		_la = p.GetTokenStream().LA(1)

		if !((int64((_la-30)) & ^0x3f) == 0 && ((int64(1)<<(_la-30))&1134970877808643) != 0) {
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

// IBracesContext is an interface to support dynamic dispatch.
type IBracesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	Generators() IGeneratorsContext

	// IsBracesContext differentiates from other interfaces.
	IsBracesContext()
}

type BracesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBracesContext() *BracesContext {
	var p = new(BracesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_braces
	return p
}

func InitEmptyBracesContext(p *BracesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_braces
}

func (*BracesContext) IsBracesContext() {}

func NewBracesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BracesContext {
	var p = new(BracesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_braces

	return p
}

func (s *BracesContext) GetParser() antlr.Parser { return s.parser }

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

func (s *BracesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BracesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BracesContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitBraces(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Braces() (localctx IBracesContext) {
	localctx = NewBracesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, FunctionalParserRULE_braces)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(647)
		p.Match(FunctionalParserT__8)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(667)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-80449583170149588) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&51143) != 0) {
		{
			p.SetState(648)
			p.Expr()
		}
		p.SetState(665)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case FunctionalParserT__3:
			p.SetState(651)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == FunctionalParserT__3 {
				{
					p.SetState(649)
					p.Match(FunctionalParserT__3)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(650)
					p.Expr()
				}

				p.SetState(653)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case FunctionalParserT__68:
			{
				p.SetState(655)
				p.Match(FunctionalParserT__68)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(656)
				p.Generators()
			}

		case FunctionalParserT__0:
			p.SetState(661)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == FunctionalParserT__0 {
				{
					p.SetState(657)
					p.Match(FunctionalParserT__0)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.SetState(659)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-80449583170149588) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&51143) != 0) {
					{
						p.SetState(658)
						p.Expr()
					}

				}

				p.SetState(663)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case FunctionalParserT__9:

		default:
		}

	}
	{
		p.SetState(669)
		p.Match(FunctionalParserT__9)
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
	p.RuleIndex = FunctionalParserRULE_generators
	return p
}

func InitEmptyGeneratorsContext(p *GeneratorsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_generators
}

func (*GeneratorsContext) IsGeneratorsContext() {}

func NewGeneratorsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GeneratorsContext {
	var p = new(GeneratorsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_generators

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
	case FunctionalVisitor:
		return t.VisitGenerators(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Generators() (localctx IGeneratorsContext) {
	localctx = NewGeneratorsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, FunctionalParserRULE_generators)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(671)
		p.Generator()
	}
	p.SetState(676)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__3 || _la == FunctionalParserT__37 {
		{
			p.SetState(672)
			_la = p.GetTokenStream().LA(1)

			if !(_la == FunctionalParserT__3 || _la == FunctionalParserT__37) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(673)
			p.Generator()
		}

		p.SetState(678)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(681)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__70 {
		{
			p.SetState(679)
			p.Match(FunctionalParserT__70)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(680)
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

	// GetOrdered returns the ordered token.
	GetOrdered() antlr.Token

	// SetOrdered sets the ordered token.
	SetOrdered(antlr.Token)

	// Getter signatures
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext
	Term() ITermContext

	// IsGeneratorContext differentiates from other interfaces.
	IsGeneratorContext()
}

type GeneratorContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	ordered antlr.Token
}

func NewEmptyGeneratorContext() *GeneratorContext {
	var p = new(GeneratorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_generator
	return p
}

func InitEmptyGeneratorContext(p *GeneratorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_generator
}

func (*GeneratorContext) IsGeneratorContext() {}

func NewGeneratorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GeneratorContext {
	var p = new(GeneratorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_generator

	return p
}

func (s *GeneratorContext) GetParser() antlr.Parser { return s.parser }

func (s *GeneratorContext) GetOrdered() antlr.Token { return s.ordered }

func (s *GeneratorContext) SetOrdered(v antlr.Token) { s.ordered = v }

func (s *GeneratorContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *GeneratorContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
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

	return t.(IPatternContext)
}

func (s *GeneratorContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *GeneratorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GeneratorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *GeneratorContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitGenerator(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Generator() (localctx IGeneratorContext) {
	localctx = NewGeneratorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, FunctionalParserRULE_generator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(684)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 86, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(683)

			var _m = p.Match(FunctionalParserT__71)

			localctx.(*GeneratorContext).ordered = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(686)
		p.Pattern()
	}
	p.SetState(691)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FunctionalParserT__3 {
		{
			p.SetState(687)
			p.Match(FunctionalParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(688)
			p.Pattern()
		}

		p.SetState(693)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(694)
		p.Match(FunctionalParserT__11)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(695)
		p.Term()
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

// IPatternContext is an interface to support dynamic dispatch.
type IPatternContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBinder() []IBinderContext
	Binder(i int) IBinderContext

	// IsPatternContext differentiates from other interfaces.
	IsPatternContext()
}

type PatternContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternContext() *PatternContext {
	var p = new(PatternContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_pattern
	return p
}

func InitEmptyPatternContext(p *PatternContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_pattern
}

func (*PatternContext) IsPatternContext() {}

func NewPatternContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternContext {
	var p = new(PatternContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_pattern

	return p
}

func (s *PatternContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternContext) AllBinder() []IBinderContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBinderContext); ok {
			len++
		}
	}

	tst := make([]IBinderContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBinderContext); ok {
			tst[i] = t.(IBinderContext)
			i++
		}
	}

	return tst
}

func (s *PatternContext) Binder(i int) IBinderContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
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

	return t.(IBinderContext)
}

func (s *PatternContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *PatternContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitPattern(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Pattern() (localctx IPatternContext) {
	localctx = NewPatternContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, FunctionalParserRULE_pattern)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(697)
		p.Binder()
	}
	p.SetState(700)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FunctionalParserT__16 {
		{
			p.SetState(698)
			p.Match(FunctionalParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(699)
			p.Binder()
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

// IBinderContext is an interface to support dynamic dispatch.
type IBinderContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext

	// IsBinderContext differentiates from other interfaces.
	IsBinderContext()
}

type BinderContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBinderContext() *BinderContext {
	var p = new(BinderContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_binder
	return p
}

func InitEmptyBinderContext(p *BinderContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_binder
}

func (*BinderContext) IsBinderContext() {}

func NewBinderContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BinderContext {
	var p = new(BinderContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_binder

	return p
}

func (s *BinderContext) GetParser() antlr.Parser { return s.parser }

func (s *BinderContext) Name() INameContext {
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

func (s *BinderContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *BinderContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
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

	return t.(IPatternContext)
}

func (s *BinderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BinderContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BinderContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitBinder(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Binder() (localctx IBinderContext) {
	localctx = NewBinderContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, FunctionalParserRULE_binder)
	var _la int

	p.SetState(714)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserT__1, FunctionalParserT__2, FunctionalParserT__4, FunctionalParserT__7, FunctionalParserT__29, FunctionalParserT__30, FunctionalParserT__31, FunctionalParserT__32, FunctionalParserT__33, FunctionalParserT__41, FunctionalParserT__44, FunctionalParserT__52, FunctionalParserT__53, FunctionalParserT__54, FunctionalParserT__56, FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60, FunctionalParserT__61, FunctionalParserT__67, FunctionalParserT__71, FunctionalParserID:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(702)
			p.Name()
		}

	case FunctionalParserT__48:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(703)
			p.Match(FunctionalParserT__48)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(704)
			p.Pattern()
		}
		p.SetState(709)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FunctionalParserT__3 {
			{
				p.SetState(705)
				p.Match(FunctionalParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(706)
				p.Pattern()
			}

			p.SetState(711)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(712)
			p.Match(FunctionalParserT__50)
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
	p.RuleIndex = FunctionalParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_name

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
	case FunctionalVisitor:
		return t.VisitName(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 88, FunctionalParserRULE_name)
	p.SetState(721)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FunctionalParserT__29, FunctionalParserT__30, FunctionalParserT__31, FunctionalParserT__32, FunctionalParserT__33, FunctionalParserT__41, FunctionalParserT__44, FunctionalParserT__52, FunctionalParserT__53, FunctionalParserT__54, FunctionalParserT__56, FunctionalParserT__58, FunctionalParserT__59, FunctionalParserT__60, FunctionalParserT__61, FunctionalParserT__67, FunctionalParserT__71, FunctionalParserID:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(716)
			p.Word()
		}

	case FunctionalParserT__1:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(717)
			p.Match(FunctionalParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__2:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(718)
			p.Match(FunctionalParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__4:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(719)
			p.Match(FunctionalParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FunctionalParserT__7:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(720)
			p.Match(FunctionalParserT__7)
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
	p.RuleIndex = FunctionalParserRULE_word
	return p
}

func InitEmptyWordContext(p *WordContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FunctionalParserRULE_word
}

func (*WordContext) IsWordContext() {}

func NewWordContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WordContext {
	var p = new(WordContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FunctionalParserRULE_word

	return p
}

func (s *WordContext) GetParser() antlr.Parser { return s.parser }

func (s *WordContext) ID() antlr.TerminalNode {
	return s.GetToken(FunctionalParserID, 0)
}

func (s *WordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WordContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *WordContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case FunctionalVisitor:
		return t.VisitWord(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *FunctionalParser) Word() (localctx IWordContext) {
	localctx = NewWordContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 90, FunctionalParserRULE_word)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(723)
		_la = p.GetTokenStream().LA(1)

		if !((int64((_la-30)) & ^0x3f) == 0 && ((int64(1)<<(_la-30))&13477263478815) != 0) {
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
