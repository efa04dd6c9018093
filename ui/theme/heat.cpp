#include "ui/theme/heat.h"

#include "ui/theme/theme.h"

#include <cmath>

namespace watchdeck {

std::array<QColor, 256> heatScale()
{
    const std::array stops{Theme::color("heat0"), Theme::color("heat1"), Theme::color("heat2"),
                           Theme::color("heat3"), Theme::color("heat4")};
    std::array<QColor, 256> scale;
    for (std::size_t step = 0; step < scale.size(); ++step) {
        const float place = static_cast<float>(step * (stops.size() - 1)) / scale.size();
        const auto below = static_cast<std::size_t>(place);
        const QColor& from = stops.at(below);
        const QColor& to = stops.at(below + 1);
        const float part = place - static_cast<float>(below);
        scale.at(step) = QColor::fromRgbF(std::lerp(from.redF(), to.redF(), part),
                                          std::lerp(from.greenF(), to.greenF(), part),
                                          std::lerp(from.blueF(), to.blueF(), part));
    }
    return scale;
}

} // namespace watchdeck
