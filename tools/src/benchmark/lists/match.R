# Rscript match.R FILE TREATMENT COVARIATE...: an optimal Mahalanobis match by MatchIt with optmatch.
suppressMessages({ library(MatchIt); library(optmatch) })
options(optmatch_max_problem_size = Inf)
given <- commandArgs(trailingOnly = TRUE)
cat("ready\n")
started <- sum(proc.time()[1:2])
units <- read.csv(given[1])
formula <- reformulate(given[-(1:2)], given[2])
matched <- matchit(formula, data = units, method = "optimal", distance = "mahalanobis")
seconds <- sum(proc.time()[1:2]) - started
status <- if (file.exists("/proc/self/status")) readLines("/proc/self/status") else "VmHWM: 0"
peak <- 1024 * as.numeric(gsub("\\D", "", grep("VmHWM", status, value = TRUE)))
points <- mahalanobis_dist(formula, data = units)
total <- sum(points[cbind(rownames(matched$match.matrix), matched$match.matrix[, 1])])
cat(sprintf('{"seconds": %f, "peakBytes": %.0f, "total": %.6f}\n', seconds, peak, total))
