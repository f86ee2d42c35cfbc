# The installed gwzinbr on the simulated zeros: local ZINB, with a Gaussian kernel of 40,000 m.
source("test/bench/peers/timing.R")

districts <- read.csv("data/simulated-zeros.csv")
districts$offset <- log(districts$population)

report(packageVersion("gwzinbr"), gwzinbr::gwzinbr(
  districts, cases ~ sanitation,
  xvarinf = "altitude", long = "x", lat = "y", offset = "offset",
  model = "zinb", method = "fixed_g", h = 40000, force = TRUE
), function(fit) list(bandwidth = fit$bandwidth, fitted = unname(fit$residuals[, "yhat"])))
