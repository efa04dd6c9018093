#include "ui/bridge/bridge_procedure.h"

#include "core/watch/gmdss/context.h"
#include "core/watch/gmdss/procedure.h"
#include "core/watch/gmdss/state.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QCoreApplication>

namespace watchdeck {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(BridgeProcedure)
};

QString timerOf(const gmdss::Step& step, Time now)
{
    if (step.done || !step.notBefore || *step.notBefore <= now) {
        return {};
    }
    return Words::tr("Wait %1").arg(toQt(formatDuration(*step.notBefore - now)));
}

} // namespace

QVariantMap procedureOf(const Desk& desk, const Alert& alert)
{
    const auto knowledge = gmdss::Knowledge::of(desk.picture());
    for (const auto& [key, casualty] : knowledge.state.casualties) {
        if (casualty.alert != alert.id || casualty.closedAt) {
            continue;
        }
        const gmdss::Procedure procedure = procedureFor(casualty, knowledge, desk.now());
        QVariantList steps;
        for (const gmdss::Step& step : procedure.steps) {
            QStringList lines;
            if (step.words) {
                const auto spoken = spokenFor(*step.words, &casualty, knowledge, desk.now());
                for (const std::string& line : wordsOf(*step.words, spoken)) {
                    lines << toQt(line);
                }
            }
            steps << QVariantMap{{"key", toQt(step.key)},
                                 {"text", toQt(step.text)},
                                 {"timer", timerOf(step, desk.now())},
                                 {"words", lines.join('\n')},
                                 {"isDone", step.done.has_value()},
                                 {"isNext", &step == procedure.next()}};
        }
        return {{"casualty", toQt(key)}, {"caution", toQt(procedure.caution)}, {"steps", steps}};
    }
    return {};
}

} // namespace watchdeck
