#include "ui/traffic/target_words.h"

#include "core/codec/ais/names.h"
#include "core/geo/units.h"
#include "ui/theme/widgets.h"

namespace watchdeck {

QString TargetWords::kind(const Target& target)
{
    const Particulars& particulars = target.particulars;
    const std::string name = target.kind == TargetKind::Aid
                                 ? ais::aidTypeName(particulars.aidType.value_or(0))
                                 : ais::shipTypeName(particulars.shipType.value_or(0));
    const std::array kinds{tr("Class A vessel"),    tr("Class B vessel"), tr("Base station"),
                           tr("Aid to navigation"), tr("SAR aircraft"),   tr("Distress beacon"),
                           tr("This vessel")};
    const QString text =
        name.empty() ? kinds.at(static_cast<std::size_t>(target.kind)) : toQt(name);
    return particulars.virtualAid ? tr("%1 (virtual)").arg(text) : text;
}

QString TargetWords::speed(std::optional<double> knots)
{
    return knots ? toQt(formatSpeed(*knots)) : dash();
}

QString TargetWords::bearing(std::optional<double> degrees)
{
    return degrees ? toQt(formatBearing(*degrees)) : dash();
}

QString TargetWords::shortAge(Duration age)
{
    if (age < 1min) {
        return tr("%1 s").arg(std::max<qint64>(0, age / 1s));
    }
    return age < 100min ? tr("%1 min").arg(age / 1min) : tr("%1 h").arg(age / 1h);
}

QString TargetWords::moment(Time time, Time now)
{
    return tr("%1 · %2 ago")
        .arg(clockText(time), toQt(formatDuration(std::max<Duration>(now - time, 0s))));
}

QString TargetWords::fromOwnShip(const Target& own, Position position)
{
    if (!own.fix) {
        return {};
    }
    const RangeBearing line = rangeBearing(own.fix->position, position);
    return toQt(formatBearing(line.bearingDeg) + " · " + formatRange(line.rangeM));
}

bool TargetWords::matches(const Target& target, std::string_view capitals)
{
    const auto holds = [capitals](const std::string& text) {
        return text.find(capitals) != std::string::npos;
    };
    return holds(target.particulars.name) || holds(target.particulars.callSign) ||
           holds(target.mmsi.toString());
}

} // namespace watchdeck
