# Times the installed rflexscan on New York's leukemia data, and prints the time and the clusters as JSON.
# From the project's root: Rscript test/bench/peers/rflexscan.R [AREAS IN A WINDOW]
suppressPackageStartupMessages(library(rflexscan))

arguments <- commandArgs(trailingOnly = TRUE)
window <- if (length(arguments) > 0) as.integer(arguments[1]) else 15
tracts <- read.csv("data/ny-leukemia.csv", colClasses = c(id = "character"))
neighbours <- jsonlite::read_json("data/ny-leukemia.neighbours.json", simplifyVector = TRUE)
positions <- unname(lapply(neighbours[tracts$id], match, tracts$id))

set.seed(1)
time <- system.time(
  result <- rflexscan(
    x = tracts$x, y = tracts$y, name = tracts$id, nb = positions,
    observed = tracts$cases, expected = tracts$expected,
    clustersize = window, simcount = 999
  )
)

describe <- function(cluster) list(ids = I(sort(cluster$name)), llr = cluster$stats, p = cluster$pval)
answer <- list(
  version = as.character(packageVersion("rflexscan")),
  seconds = time[["elapsed"]],
  cpuSeconds = time[["user.self"]] + time[["sys.self"]],
  clusters = lapply(result$cluster, describe)
)
cat(jsonlite::toJSON(answer, auto_unbox = TRUE, digits = NA), "\n")
