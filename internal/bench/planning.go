package bench

// This file generates the instances of scheduling, routing, rostering and packing as people bring them: with no
// horizon or other bound that somebody has worked out.

import "slices"

// looseJobshop has long steps, and the sum of them all for its horizon.
func looseJobshop(seed uint64, jobs, machines int) data {
	instance, duration := jobshop(seed, jobs, machines), seeded(seed+1).matrix(jobs, machines, 1, 99)
	instance["duration"], instance["horizon"] = duration, sum(slices.Concat(duration...))
	return instance
}

// project puts each task before one or two of those that come soon after it. A task uses each of four resources
// with odds of 60%.
func project(seed uint64, tasks int) data {
	const resources = 4
	d := seeded(seed)
	var precedes [][]int
	for t := 1; t < tasks; t++ {
		later := d.Perm(min(tasks-t, max(2, tasks/5)))
		for _, gap := range later[:min(len(later), 1+d.IntN(2))] {
			precedes = append(precedes, []int{t, t + 1 + gap})
		}
	}
	uses := grid(resources, tasks, func(int, int) int {
		if d.IntN(100) < 60 {
			return 1 + d.IntN(10)
		}
		return 0
	})
	return data{
		"tasks": tasks, "resources": resources, "rules": len(precedes), "precedes": precedes, "uses": uses,
		"duration": d.list(tasks, 1, 10), "capacity": d.list(resources, 14, 22),
	}
}

// routing has the fewest vehicles that are then at most 92% full.
func routing(seed uint64, customers, capacity int) data {
	d := seeded(seed)
	demand := d.list(customers, 1, 20)
	vehicles := (sum(demand)*100-1)/(capacity*92) + 1
	return data{"customers": customers, "vehicles": vehicles, "capacity": capacity, "demand": demand, "distance": d.distances(customers+1, 100)}
}

// roster needs 11 of each 16 staff on a weekday, and 8 at the weekend. One day in 25 is leave.
func roster(seed uint64, staff, weeks int) data {
	d, days := seeded(seed), 7*weeks
	cover := grid(days, 3, func(day, shift int) int {
		ofSixteen := []int{5, 4, 2}
		if day%7 >= 5 {
			ofSixteen = []int{3, 3, 2}
		}
		return ofSixteen[shift] * staff / 16
	})
	leave := grid(staff, days, func(int, int) int { return d.IntN(25) / 24 })
	return data{
		"staff": staff, "days": days, "cover": cover, "leave": leave,
		"minWork": 4 * weeks, "maxWork": (9*weeks + 1) / 2, "maxNights": (5*weeks + 3) / 4,
	}
}

func strip(seed uint64, pieces int) data {
	d := seeded(seed)
	return data{"pieces": pieces, "strip": 20, "width": d.list(pieces, 2, 11), "height": d.list(pieces, 2, 11)}
}

// curriculum has prerequisites that an even spread of the courses over the terms satisfies.
func curriculum(seed uint64, courses, terms int) data {
	d := seeded(seed)
	place := d.Perm(courses)
	var precedes [][]int
	for len(precedes) < courses {
		first, second := d.IntN(courses), d.IntN(courses)
		if place[first]%terms < place[second]%terms {
			precedes = append(precedes, []int{first + 1, second + 1})
		}
	}
	return data{
		"courses": courses, "terms": terms, "fewest": min(2, courses/terms), "most": 2 * courses / terms,
		"credits": d.list(courses, 1, 5), "rules": len(precedes), "precedes": precedes,
	}
}
