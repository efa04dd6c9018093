#include "app/station/config/homing_config.h"

#include "app/station/config/text_keys.h"
#include "core/base/text.h"
#include "core/geo/position_text.h"

#include <algorithm>

namespace watchdeck {
namespace {

using Known = Settings::Homing::Known;

constexpr std::size_t kMaxKnown = 100;

Known readKnown(SectionReader block, const std::vector<Known>& earlier)
{
    Known known;
    readMatching(block, "id", known.id, "[0-9A-Fa-f]{8}", QObject::tr("8 hexadecimal digits"));
    readLine(block, "wearer", known.wearer);
    readLine(block, "tag", known.tag);
    known.id = toUpper(known.id);
    known.tag = toUpper(known.tag);
    if (block.refuseUnknownKeys()) {
        return known;
    }
    if (known.id.empty()) {
        block.refuse("id", QObject::tr("must be 8 hexadecimal digits"));
    } else if (std::ranges::count(earlier, known.id, &Known::id) > 0) {
        block.refuse("id", QObject::tr("is that of an earlier beacon"));
    }
    return known;
}

} // namespace

void readHoming(SectionReader section, FirstProblem& problem, Config& config)
{
    Settings::Homing& homing = config.watch.homing;
    if (QString text; section.read("position", text)) {
        if (const auto position = parsePosition(text.toStdString())) {
            homing.position = *position;
        } else {
            section.refuse("position", QString::fromStdString(
                                           say("cannot be read: {}", position.error().message)));
        }
    }
    if (double heading = 0; section.read("heading_deg", heading, 0, 360)) {
        homing.headingDeg = heading;
    }
    section.read("mount_deg", homing.mountDeg, -360, 360);
    section.read("locator_reversed", homing.isLocatorReversed);
    section.read("bearing_error_deg", homing.bearingErrorDeg, 0.5, 45);
    section.read("compass_error_deg", homing.compassErrorDeg, 0, 30);
    section.read("drift_kn", homing.driftKn, 0, 20);
    section.read("drift_towards_deg", homing.driftTowardsDeg, 0, 360);
    section.read("drift_error_kn", homing.driftErrorKn, 0, 10);
    section.read("reach_m", homing.reachM, 10, 5000);
    readLine(section, "share", homing.share);

    const toml::node* list = section.find("beacon");
    if (list && (!list->is_array_of_tables() || list->as_array()->size() > kMaxKnown)) {
        section.refuse(
            "beacon",
            QObject::tr(
                "must be written [[homing.beacon]], with double brackets, at most 100 times"));
    } else if (list) {
        for (const toml::node& block : *list->as_array()) {
            homing.known.push_back(
                readKnown({block.as_table(), "[[homing.beacon]]", problem}, homing.known));
        }
    }
    section.refuseUnknownKeys();
}

} // namespace watchdeck
