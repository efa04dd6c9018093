#include "ui/radio/calls_page.h"

#include "core/base/language.h"
#include "core/watch/gmdss/context.h"
#include "core/watch/gmdss/frequencies.h"
#include "core/watch/gmdss/wording.h"
#include "ui/desk/desk.h"
#include "ui/radio/sart_dialog.h"
#include "ui/radio/send_dialog.h"
#include "ui/radio/words_dialog.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

namespace {

/// Calls of one millisecond are told apart by their order.
std::vector<KeyedModel::Key> keysOf(const std::deque<gmdss::HeardCall>& calls)
{
    std::vector<KeyedModel::Key> keys;
    keys.reserve(calls.size());
    for (const gmdss::HeardCall& heard : calls) {
        keys.push_back(std::max<KeyedModel::Key>(heard.at.time_since_epoch().count() * 1000,
                                                 keys.empty() ? 0 : keys.back() + 1));
    }
    return keys;
}

} // namespace

CallsPage::CallsPage(Desk& desk)
    : TabPage(desk)
    , m_table(new TextTable({{tr("UTC"), 22},
                             {tr("On", "frequency"), 23},
                             {tr("Call", "noun"), 46},
                             {tr("From", "station"), 52},
                             {tr("Says")}},
                            tr("DSC calls"), tr("No DSC call has been heard."), this))
{
    m_table->onChosen([this](KeyedModel::Key) {
        const gmdss::HeardCall* heard = chosen();
        if (heard == nullptr) {
            return;
        }
        const auto about = heard->call.isAboutDistress() ? heard->call.casualty : heard->call.from;
        const auto alerts = m_desk.picture().alerts().about(about ? about->toString() : "unknown");
        m_desk.goTo(alerts.empty() ? Selection{.target = about}
                                   : Selection{.alert = alerts.front()->id});
    });
    layOut({makeButton(tr("Send DSC…"),
                       [this] {
                           const gmdss::HeardCall* heard = chosen();
                           const auto to =
                               heard != nullptr ? heard->call.from : m_desk.selection().target;
                           (new SendDialog(m_desk,
                                           {.what = gmdss::Sending::PositionRequest,
                                            .to = to != kOwnShip ? to : std::nullopt},
                                           window()))
                               ->show();
                       }),
            makeButton(tr("Words…"),
                       [this] {
                           const bool isShip = m_desk.config().watch.role == Role::Bridge;
                           (new WordsDialog(m_desk,
                                            isShip ? gmdss::Phrase::Mayday : gmdss::Phrase::Relay,
                                            {}, window()))
                               ->show();
                       }),
            makeButton(tr("Radar SART…"), [this] { enterRadarSart(m_desk, window()); })},
           m_table->view());
}

const gmdss::HeardCall* CallsPage::chosen() const
{
    const auto& calls = m_desk.picture().gmdss().calls;
    const auto keys = keysOf(calls);
    const auto found = std::ranges::find(keys, m_table->chosen().value_or(-1));
    return found == keys.end() ? nullptr : &calls[static_cast<std::size_t>(found - keys.begin())];
}

void CallsPage::refresh()
{
    const auto knowledge = gmdss::Knowledge::of(m_desk.picture());
    const auto keys = keysOf(knowledge.state.calls);
    std::vector<TextTable::Row> rows;
    for (std::size_t index = keys.size(); index-- > 0;) {
        const gmdss::HeardCall& heard = knowledge.state.calls[index];
        const dsc::Call& call = heard.call;
        std::string says = gmdss::contentWords(call, knowledge);
        if (call.to) {
            says = say("to {}{}{}", gmdss::addresseeWords(call, knowledge),
                       says.empty() ? "" : ", ", says);
        }
        rows.push_back(
            {keys[index],
             {clockText(heard.at), heard.khz > 0 ? toQt(gmdss::frequencyName(heard.khz)) : dash(),
              toQt(gmdss::kindWords(call)),
              call.from ? toQt(knowledge.party(call.from).label()) : dash(), toQt(says)},
             call.isDamaged || call.isTest() ? "faint" : "text",
             call.isAboutDistress()});
    }
    m_table->setRows(std::move(rows));
}

} // namespace watchdeck
