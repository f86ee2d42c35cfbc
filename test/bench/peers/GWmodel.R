# The installed GWmodel on Tokyo's local Poisson fit with an AICc search.
source("test/bench/peers/timing.R")
suppressPackageStartupMessages(library(GWmodel))

districts <- read.csv("data/tokyo-mortality.csv")
points <- sp::SpatialPointsDataFrame(districts[c("x", "y")], districts)
model <- deaths ~ professional + homeowners + elderly + unemployment + offset(log(expected))

report(packageVersion("GWmodel"), {
  distances <- gw.dist(sp::coordinates(points))
  options <- list(model, data = points, family = "poisson", kernel = "bisquare", adaptive = TRUE, dMat = distances)
  bandwidth <- do.call(bw.ggwr, c(options, approach = "AICc"))
  do.call(ggwr.basic, c(options, bw = bandwidth, cv = FALSE))
}, function(fit) list(bandwidth = bandwidth, fitted = fit$SDF$yhat))
