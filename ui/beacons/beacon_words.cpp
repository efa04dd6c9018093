#include "ui/beacons/beacon_words.h"

#include "core/base/language.h"
#include "core/codec/beacon406/message.h"
#include "core/geo/units.h"
#include "core/watch/epirb/wording.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <QMap>

#include <algorithm>

namespace watchdeck {

namespace {

/// From the bulletin's form, "235/United Kingdom".
QString countryWords(const std::string& country)
{
    const std::size_t name = country.find('/') + 1;
    return toQt(country.substr(0, name) + translated(country.substr(name)));
}

using epirb::Nature;

constexpr double kMsPerKnot = kMetresPerNm / 3600;

QString joined(QStringList parts, const QString& between)
{
    parts.removeAll(QString());
    return parts.join(between);
}

QString range(double metres)
{
    return toQt(formatRange(metres));
}

QString frequencyOf(const BeaconEntry& entry)
{
    const auto hertz =
        entry.beacon ? entry.beacon->frequencyHz : entry.interferer->interferer.frequencyHz;
    return hertz ? toQt(epirb::formatFrequency(*hertz)) : QString();
}

} // namespace

QString BeaconWords::title(const BeaconEntry& entry)
{
    if (entry.interferer != nullptr) {
        return tr("Interferer %1").arg(entry.interferer->number);
    }
    const epirb::Identity& identity = entry.beacon->identity;
    if (identity.nature == Nature::Unread) {
        return tr("Burst of %1").arg(clockText(entry.heardAt()));
    }
    return toQt(entry.vessel != nullptr ? entry.vessel->label() : identity.subject);
}

QString BeaconWords::label(const BeaconEntry& entry)
{
    if (entry.beacon == nullptr || entry.beacon->identity.nature == Nature::Unread) {
        return title(entry);
    }
    const std::string& type = entry.beacon->identity.type;
    return (type.empty() ? tr("Beacon") : toQt(translated(type))) + ' ' + title(entry);
}

QString BeaconWords::kind(const BeaconEntry& entry)
{
    return joined({entry.beacon ? toQt(translated(entry.beacon->identity.type)) : tr("Carrier"),
                   frequencyOf(entry)},
                  " · ");
}

QString BeaconWords::state(const BeaconEntry& entry)
{
    if (entry.interferer != nullptr) {
        return entry.origin() ? tr("Located") : tr("Not located");
    }
    const epirb::Identity& identity = entry.beacon->identity;
    if (identity.nature == Nature::Calibration) {
        return tr("Calibration");
    }
    if (identity.test) {
        return identity.selfTest ? tr("Self-test") : tr("Test");
    }
    if (entry.beacon->isCancelled()) {
        return tr("Cancelled", "beacon");
    }
    if (identity.nature == Nature::Unread) {
        return tr("Not read");
    }
    if (entry.alert == nullptr) {
        return tr("Closed", "beacon");
    }
    return identity.nature == Nature::Security ? tr("Security", "beacon") : tr("Distress");
}

QColor BeaconWords::color(const BeaconEntry& entry)
{
    if (entry.alert == nullptr) {
        return Theme::color("faint");
    }
    return entry.alert->test ? Theme::color("good") : Theme::color(entry.alert->priority);
}

QString BeaconWords::warnings(const BeaconEntry& entry)
{
    if (entry.beacon == nullptr) {
        return {};
    }
    QStringList lines;
    if (entry.beacon->identity.nature == Nature::Security) {
        lines << tr("Ship security alert: do not contact the vessel.");
    }
    if (entry.beacon->conflictM) {
        lines << tr("The encoded and computed positions disagree by %1.")
                     .arg(range(*entry.beacon->conflictM));
        if (const auto& shown = entry.beacon->shown; shown && entry.alert != nullptr) {
            lines.back() += tr(" The alert is at “%1”.").arg(toQt(epirb::nameOf(shown->source)));
        }
    }
    const auto mmsi = entry.beacon->identity.mmsi;
    if (entry.vessel != nullptr && mmsi && entry.vessel->mmsi && entry.vessel->mmsi != mmsi) {
        lines << tr("The register has another MMSI, %1.").arg(toQt(entry.vessel->mmsi->toString()));
    }
    return lines.join('\n');
}

BeaconWords::Rows BeaconWords::identity(const BeaconEntry& entry)
{
    if (entry.beacon == nullptr || entry.beacon->identity.nature == Nature::Unread) {
        return {};
    }
    const epirb::Identity& identity = entry.beacon->identity;
    Rows rows{{tr("Vessel"), tr("not in the register"), true}};
    if (const Vessel* vessel = entry.vessel) {
        rows = {{tr("Vessel"),
                 joined({toQt(vessel->label()), toQt(vessel->description), toQt(vessel->homePort)},
                        ", ")},
                {tr("On board"), identity.nature == Nature::Security ? "" : toQt(vessel->phone)},
                {tr("Owner"), joined({toQt(vessel->owner), toQt(vessel->ownerPhone)}, "\n")}};
    }
    return rows +
           Rows{{tr("Emergency"), toQt(beacon406::natureWords(identity.emergency))},
                {tr("Hex ID"), toQt(identity.hexId)},
                {tr("Beacon"),
                 joined({toQt(translated(identity.type)), countryWords(identity.country)}, ", ")},
                {tr("MMSI"), identity.mmsi ? toQt(identity.mmsi->toString()) : QString()},
                {tr("Call sign"), toQt(identity.callSign)},
                {tr("Aircraft"), toQt(identity.aircraft)}};
}

QString BeaconWords::ellipse(const meosar::Ellipse& ellipse)
{
    if (ellipse.majorM == ellipse.minorM) {
        return "±" + range(ellipse.majorM);
    }
    // The long axis decides the unit of both.
    const QString major = range(ellipse.majorM);
    QString minor = range(ellipse.minorM);
    if (!major.endsWith(" m") && minor.endsWith(" m")) {
        const double leastM = 0.01 * distanceUnit().size;
        minor = toQt(formatDistance(std::max(leastM, ellipse.minorM) / kMetresPerNm, 2));
    }
    return tr("±%1 × %2, %3")
        .arg(major.section(' ', 0, 0), minor, toQt(formatBearing(ellipse.bearingDeg)));
}

QString BeaconWords::place(const epirb::Place& place, Time now)
{
    return joined(
        {toQt(formatPosition(place.position)),
         joined({place.ellipse ? ellipse(*place.ellipse) : QString(),
                 place.probability ? tr("%1 % likely").arg(*place.probability) : QString(),
                 place.bursts ? tr("%1 bursts").arg(*place.bursts) : QString()},
                " · "),
         place.speedMs ? tr("Moving %1 at %2")
                             .arg(TargetWords::bearing(place.courseDeg),
                                  TargetWords::speed(*place.speedMs / kMsPerKnot))
                       : QString(),
         TargetWords::moment(place.at.time, now)},
        "\n");
}

BeaconWords::Rows BeaconWords::positions(const BeaconEntry& entry, Time now)
{
    Rows rows;
    if (entry.beacon != nullptr) {
        for (const epirb::Place& each : entry.beacon->places) {
            rows.append({toQt(epirb::nameOf(each.source)), place(each, now)});
        }
    } else if (const auto& fix = entry.interferer->interferer.fix) {
        rows.append(
            {tr("Computed"),
             place({.position = fix->position, .at = {entry.heardAt()}, .ellipse = fix->ellipse},
                   now)});
    }
    if (rows.isEmpty()) {
        rows.append({tr("Position"), tr("not known"), true});
    }
    if (entry.burst() != nullptr) {
        rows.append({tr("No fix", "beacon"), toQt(entry.burst()->problem)});
    }
    return rows;
}

BeaconWords::Rows BeaconWords::signal(const BeaconEntry& entry, Time now)
{
    Rows rows{{tr("Heard", "beacon"), TargetWords::moment(entry.heardAt(), now)},
              {tr("Frequency"), frequencyOf(entry)}};
    const meosar::Burst* burst = entry.burst();
    if (const auto& channels = entry.channels(); !channels.empty()) {
        const double cn0 = burst ? burst->cn0DbHz : entry.interferer->interferer.cn0DbHz;
        rows.append(
            {tr("Signal"), tr("%1 dB-Hz from %2 of %3 satellites")
                               .arg(cn0, 0, 'f', 1)
                               .arg(std::ranges::count_if(channels, &meosar::ChannelUse::used))
                               .arg(channels.size())});
    }
    if (burst != nullptr) {
        rows.append({tr("Quality"), tr("%1 of 100").arg(qRound(burst->quality * 100))});
        QString reading = burst->verified ? tr("verified") : tr("not read");
        if (burst->verified && burst->readFrom > 1) {
            reading = tr("verified from %1 bursts together").arg(burst->readFrom);
        }
        if (burst->verified && burst->falseAccept) {
            reading +=
                tr("; chance of error %1").arg(std::max(*burst->falseAccept, 1e-15), 0, 'g', 1);
        }
        rows.append({tr("Message"), reading});
    }
    if (entry.interferer != nullptr) {
        rows.append({tr("From", "source"), toQt(entry.interferer->source)});
    } else if (!entry.beacon->history.empty()) {
        const epirb::Report& latest = entry.beacon->history.back();
        rows.append({tr("From", "source"), joined({toQt(latest.source), toQt(latest.note)}, "\n")});
        rows.append({tr("Reports"), QString::number(entry.beacon->reports)});
    }
    return rows;
}

BeaconWords::Rows BeaconWords::message(const std::string& hex)
{
    Rows rows;
    if (const auto message = beacon406::decodeHex(hex)) {
        for (const beacon406::Line& line : beacon406::describe(*message)) {
            rows.append({toQt(line.label), toQt(line.value)});
        }
    }
    return rows;
}

QString BeaconWords::placeName(const epirb::Place& place)
{
    return joined({toQt(epirb::nameOf(place.source)),
                   place.probability ? tr("%1 %").arg(*place.probability) : QString()},
                  ", ");
}

QString BeaconWords::channel(const meosar::ChannelUse& channel)
{
    return joined({toQt(channel.satellite),
                   channel.cn0DbHz ? tr("%1 dB-Hz").arg(*channel.cn0DbHz, 0, 'f', 1) : QString(),
                   tr("%1, %2° up")
                       .arg(toQt(formatBearing(channel.azimuthDeg)))
                       .arg(qRound(channel.elevationDeg)),
                   channel.used ? QString() : tr("left out: %1").arg(toQt(channel.reason))},
                  " · ");
}

QString BeaconWords::leftOut(const std::vector<meosar::ChannelUse>& channels)
{
    QMap<QString, QStringList> byReason;
    for (int number = 0; const meosar::ChannelUse& channel : channels) {
        ++number;
        if (!channel.used) {
            byReason[toQt(channel.reason)]
                << tr("%1 (no. %2)").arg(toQt(channel.satellite), QString::number(number));
        }
    }
    QStringList groups;
    for (auto group = byReason.cbegin(); group != byReason.cend(); ++group) {
        groups << joined({group->join(", "), group.key()}, ": ");
    }
    return groups.isEmpty() ? QString() : tr("Left out: %1").arg(groups.join("; "));
}

} // namespace watchdeck
