#include "core/watch/gmdss/equipment.h"
#include "core/base/language.h"

#include <algorithm>
#include <fmt/format.h>

namespace watchdeck::gmdss {

LogLine Equipment::describe() const
{
    const std::string list = listOf(*this);
    return {"fleet",
            {},
            say("Radio equipment of {}: {}",
                vessel == 0 ? say("own ship") : say("vessel {}", vessel),
                list.empty() ? say("none") : list)};
}

Equipment required(SeaArea area, const Equipment& carried)
{
    const bool isSmall = carried.isUnder500Gt;
    const auto with = [&](int mf, int mfHf, int satellite) {
        return Equipment{.vhf = 2,
                         .portableVhf = isSmall ? 2 : 3,
                         .navtex = 1,
                         .epirb = 1,
                         .sart = isSmall ? 1 : 2,
                         .mf = mf,
                         .mfHf = mfHf,
                         .satellite = satellite};
    };
    std::vector<Equipment> fits;
    switch (area) {
    case SeaArea::A1:
        return with(0, 0, 0);
    case SeaArea::A2:
        fits = {with(1, 0, 0), with(0, 1, 0)};
        break;
    case SeaArea::A3:
        fits = {with(0, 1, 1), with(1, 0, 2), with(0, 2, 0)};
        break;
    case SeaArea::A4:
        return with(0, 2, 0);
    }
    return std::ranges::min(fits, {}, [&](const Equipment& fit) {
        const Equipment lacks = missing(fit, carried);
        return lacks.mf + lacks.mfHf + lacks.satellite;
    });
}

Equipment missing(const Equipment& required, const Equipment& carried)
{
    Equipment lacks;
    for (const Item& item : kItems) {
        lacks.*item.count = std::max(0, required.*item.count - carried.*item.count);
    }
    return lacks;
}

std::string listOf(const Equipment& equipment)
{
    std::string list;
    for (const Item& item : kItems) {
        if (equipment.*item.count > 0) {
            list += fmt::format("{}{} × {}", list.empty() ? "" : ", ", equipment.*item.count,
                                translated(item.name));
        }
    }
    return list;
}

} // namespace watchdeck::gmdss
