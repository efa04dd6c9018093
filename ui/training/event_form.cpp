// editEvent(), of training_form.h.

#include "core/base/text.h"
#include "core/codec/dsc/call.h"
#include "core/search/leeway.h"
#include "core/training/world/world.h"
#include "ui/theme/widgets.h"
#include "ui/training/training_form.h"

namespace watchdeck::training {

namespace {

using enum Event::Kind;

constexpr int kNatures = 11;

class EventForm : public TrainingForm {
    Q_DECLARE_TR_FUNCTIONS(EventForm)

public:
    using TrainingForm::TrainingForm;

    static QStringList kinds()
    {
        return {tr("A vessel sinks"),
                tr("A vessel is disabled, and drifts"),
                tr("A person falls overboard"),
                tr("The panic button is pressed"),
                tr("A personal device calls"),
                tr("A DSC distress alert"),
                tr("A DSC relay by another ship"),
                tr("A DSC alert is cancelled"),
                tr("An EPIRB transmits"),
                tr("A Bluetooth search beacon calls"),
                tr("Someone is adrift, and cannot call"),
                tr("A car crashes"),
                tr("A telephone report"),
                tr("A NAVTEX message"),
                tr("A boat sends a text"),
                tr("A boat stops reporting, in harbour"),
                tr("Fault: a boat loses satellite coverage"),
                tr("Fault: a vessel's AIS fails"),
                tr("Fault: a link of the station fails"),
                tr("The weather changes")};
    }

    /// Of the fields that stand for one key, at most one is shown.
    Field<std::string> who(const Scenario& whole, const Event& event)
    {
        const QStringList vessels = vesselsOf(whole);
        QStringList links;
        for (const std::string_view link : kFailingLinks) {
            links << toQt(link);
        }
        const auto vessel = onlyFor({Sink, Disable, Overboard, Panic, Button, DscAlert, DscRelay,
                                     DscCancel, Epirb, Text, Stop, NoCoverage, AisOff},
                                    [&] { return pick(tr("Vessel"), vessels, event.who); });
        const auto name = onlyFor({SearchBeacon, Missing, Crash}, [&] {
            return text(tr("Name"), event.who, tr("For the debrief, such as: the kayaker"));
        });
        const auto about =
            onlyFor({Telephone}, [&] { return pick(tr("About", "subject"), vessels, event.who); });
        const auto link = onlyFor({LinkDown}, [&] {
            const auto chosen =
                choice(tr("Link"), links,
                       static_cast<int>(std::max<qsizetype>(links.indexOf(toQt(event.who)), 0)));
            return [=] { return links.at(chosen()).toStdString(); };
        });
        return [=] { return vessel() + name() + about() + link(); };
    }

    Field<std::string> by(const Scenario& whole, const Event& event)
    {
        const auto caller = onlyFor({Telephone}, [&] { return text(tr("Caller"), event.by); });
        const auto relay =
            onlyFor({DscRelay}, [&] { return pick(tr("Relayed by"), vesselsOf(whole), event.by); });
        const auto near = onlyFor({SearchBeacon}, [&] {
            return pick(tr("Near, if no position"), vesselsOf(whole), event.by);
        });
        return [=] { return caller() + relay() + near(); };
    }

    Field<std::optional<int>> whole(const QString& name, std::optional<int> value,
                                    const QString& hint)
    {
        const auto field = maybeNumber(name, value, hint);
        return [=] {
            const auto read = field();
            return read ? std::optional(static_cast<int>(std::clamp(*read, -1.0, 1e6)))
                        : std::nullopt;
        };
    }

    Field<std::optional<int>> which(const Event& event)
    {
        QStringList natures;
        for (int code = 0; code < kNatures; ++code) {
            natures << toQt(dsc::natureName(dsc::Code{code}));
        }
        const auto nature = onlyFor({DscAlert, DscRelay, DscCancel}, [&] {
            const auto chosen = choice(
                tr("Nature"), natures,
                std::clamp(event.number.value_or(dsc::kUndesignated.value), 0, kNatures - 1));
            return [=] { return std::optional(chosen()); };
        });
        const auto hand = onlyFor({Overboard, Button}, [&] {
            return whole(tr("Which of the crew"), event.number, tr("0 is the skipper"));
        });
        const auto canned = onlyFor({Text}, [&] {
            return whole(tr("Canned text"), event.number, tr("Its number; blank for free text"));
        });
        return [=] { return std::max({nature(), hand(), canned()}); };
    }

    Field<std::string> object(const Event& event)
    {
        QStringList names{tr("As is usual for it")};
        int chosen = 0;
        for (const search::Object& each : search::objects()) {
            chosen = each.key == toUpper(event.object) ? static_cast<int>(names.size()) : chosen;
            names << toQt(translated(each.name));
        }
        const auto index = choice(tr("What drifts"), names, chosen);
        return [=] {
            return std::string(
                index() == 0 ? "" : search::objects()[static_cast<std::size_t>(index() - 1)].key);
        };
    }

    Field<std::optional<Mmsi>> beacon(const Event& event)
    {
        const auto digits = text(tr("AIS beacon"), event.beacon ? event.beacon->toString() : "",
                                 tr("Its MMSI, such as 972990001; blank for none"));
        return [=, this]() -> std::optional<Mmsi> {
            const auto mmsi = Mmsi::parse(digits());
            if (!mmsi && !digits().empty()) {
                refuse(tr("AIS beacon"), tr("give nine digits."));
            }
            return mmsi ? std::optional(*mmsi) : std::nullopt;
        };
    }

    void ask(const Scenario& all, const Event& event, bool isLive, const Taker<Event>& take)
    {
        const auto what = kind(tr("What"), kinds(), static_cast<int>(event.kind));
        const auto at = isLive ? span(tr("In", "delay"), {}, tr("Now; or such as 90s or 20min"))
                               : span(tr("After the start"), event.at);
        const auto subject = who(all, event);
        const auto other = by(all, event);
        const auto place = onlyFor({SearchBeacon, Missing, Crash, Stop},
                                   [&] { return position(tr("Position"), event.position); });
        const auto count = which(event);
        const auto drifts = onlyFor({Sink, Disable, Overboard, SearchBeacon, Missing},
                                    [&] { return object(event); });
        const auto persons = onlyFor({Sink, Disable, Missing, Crash}, [&] {
            return whole(tr("Persons"), event.persons, tr("All on board, or else one"));
        });
        const auto mmsi = onlyFor({Sink, Overboard, Missing}, [&] { return beacon(event); });
        const auto lasts = onlyFor({DscAlert, Epirb, NoCoverage, AisOff, LinkDown}, [&] {
            return span(tr("For", "duration"), event.lasts, tr("For good; or such as 20min"));
        });
        const auto drops = onlyFor({Crash}, [&] {
            return span(tr("The call drops after"), event.lasts, tr("Never; or such as 12s"));
        });
        const auto weak = onlyFor({Epirb}, [&] {
            return maybeNumber(tr("Weak, in dB-Hz"), event.cn0DbHz,
                               tr("Such as 21, for the solver; blank if strong"));
        });
        const auto hasNoFix = onlyFor({DscAlert, DscRelay, Epirb}, [&] {
            return flag(tr("It gives no position"), event.hasNoFix);
        });
        const auto sky = onlyFor({Event::Kind::Weather}, [&] {
            const auto field = weather(event.weather.value_or(all.weather));
            return [=] { return std::optional(field()); };
        });
        const auto words = onlyFor(
            {DscAlert, DscRelay, DscCancel, SearchBeacon, Crash, Telephone, Navtex, Text},
            [&] { return paragraph(tr("Words"), event.text, 4, tr("What is said or sent")); });
        run(
            [=] {
                const auto chosen = static_cast<Event::Kind>(what());
                return Event{.at = at().value_or(0s),
                             .kind = chosen,
                             .who = subject(),
                             .by = other(),
                             .lasts = std::max(lasts(), drops()),
                             .position = place(),
                             .text = words(),
                             .object = drifts(),
                             .number = count(),
                             .persons = persons(),
                             .beacon = mmsi(),
                             .cn0DbHz = weak(),
                             .hasNoFix = hasNoFix(),
                             .vin = chosen == Crash ? event.vin : "",
                             .weather = sky()};
            },
            take);
    }
};

} // namespace

void editEvent(QWidget* parent, const Scenario& whole, const Event& event, bool isLive,
               const Taker<Event>& take)
{
    auto* form = new EventForm(
        parent, isLive ? EventForm::tr("Make something happen") : EventForm::tr("An event"),
        EventForm::tr("A call for help is a false one unless somebody has also sunk, fallen or "
                      "been disabled."),
        isLive ? EventForm::tr("Do it") : EventForm::tr("Keep", "edits"));
    form->ask(whole, event, isLive, take);
}

} // namespace watchdeck::training
