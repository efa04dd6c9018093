#include "ui/radio/inbox_page.h"

#include "core/watch/gmdss/context.h"
#include "core/watch/gmdss/copies.h"
#include "core/watch/gmdss/frequencies.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

namespace {

using gmdss::Notice;

QString stateOf(const Notice& notice, const gmdss::State& state)
{
    if (!notice.isInForce()) {
        return notice.status.standing == gmdss::Standing::Expired ? TabPage::tr("Expired")
                                                                  : TabPage::tr("Cancelled");
    }
    if (!state.shows(notice)) {
        return TabPage::tr("Filtered");
    }
    if (notice.message.errorRate() > gmdss::kGoodErrorRate) {
        return TabPage::tr("%1 % lost").arg(notice.message.errorRate() * 100, 0, 'f', 0);
    }
    return notice.message.isCut ? TabPage::tr("Cut", "message") : QString();
}

QString factsOf(const Notice& notice)
{
    const msi::Message& message = notice.message;
    QStringList facts{message.medium == msi::Medium::Navtex ? "NAVTEX" : "SafetyNET",
                      toQt(gmdss::frequencyName(message.khz.value_or(0))),
                      dateTimeText(notice.firstAt)};
    if (notice.status.copies > 1) {
        facts << TabPage::tr("best of %1 copies").arg(notice.status.copies);
    }
    if (message.medium == msi::Medium::Navtex) {
        facts << TabPage::tr("%1 % errors").arg(message.errorRate() * 100, 0, 'f', 1);
    }
    if (notice.isInForce()) {
        facts << (notice.references.endsAt ? TabPage::tr("ends %1") : TabPage::tr("kept until %1"))
                     .arg(dateTimeText(notice.status.endsAt));
    } else {
        facts << (notice.status.endedBy.empty()
                      ? TabPage::tr("expired")
                      : TabPage::tr("cancelled by %1").arg(toQt(notice.status.endedBy)));
    }
    facts.removeAll(QString());
    return facts.join(" · ");
}

QString doubtsOf(const Notice& notice)
{
    constexpr std::size_t mostNamed = 4;
    QStringList lines;
    if (notice.message.isCut) {
        lines << TabPage::tr("Its start, its end or a part was not received.");
    }
    QStringList places;
    for (const std::string& place : notice.places.doubtful) {
        if (std::cmp_less(places.size(), mostNamed)) {
            places << toQt(place).simplified();
        }
    }
    if (!places.isEmpty()) {
        lines << TabPage::tr("Doubtful, and not on the chart: %1%2")
                     .arg(places.join("; "),
                          notice.places.doubtful.size() > mostNamed ? "; …" : "");
    }
    return lines.join('\n');
}

} // namespace

InboxPage::InboxPage(Desk& desk)
    : TabPage(desk)
    , m_table(new TextTable(
          {{tr("Heard"), 21}, {tr("Number"), 22}, {tr("Kind"), 38}, {tr("Text")}, {{}, 20}},
          tr("Safety messages"), tr("No NAVTEX or SafetyNET message is in force."), this))
    , m_title(makeParagraph({}, Theme::Text::Strong))
    , m_facts(makeParagraph({}, Theme::Text::Small))
    , m_doubts(makeParagraph())
    , m_text(new QPlainTextEdit)
    , m_showsAll(new QCheckBox(tr("Ended and filtered")))
    , m_withdraw(makeButton(tr("Withdraw…"), [this] { withdraw(); }))
{
    m_facts->setProperty("faint", true);
    m_doubts->setObjectName("hazards");
    m_text->setObjectName("reading");
    m_text->setReadOnly(true);
    m_text->setFont(Theme::font(Theme::Text::Mono));
    m_text->setAccessibleName(tr("Text of the message"));
    m_text->setPlaceholderText(tr("Choose a message to read it."));
    m_withdraw->setToolTip(tr("Take this message as no longer in force"));
    auto* reading = new QVBoxLayout;
    reading->setContentsMargins(QMargins() + Theme::space(2));
    reading->setSpacing(Theme::space(1));
    for (QWidget* part : std::initializer_list<QWidget*>{m_title, m_facts, m_doubts, m_text}) {
        reading->addWidget(part, part == m_text ? 1 : 0);
    }
    auto* body = new QWidget;
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins({});
    row->addWidget(m_table->view(), 4);
    row->addLayout(reading, 3);
    layOut({m_showsAll, makeButton(tr("All read"), [this] { markAllRead(); }), m_withdraw,
            makeButton(tr("Filter…"), [this] { editFilter(); })},
           body);
    connect(m_showsAll, &QCheckBox::toggled, this, &InboxPage::refresh);
    m_table->onChosen(
        [this](KeyedModel::Key number) { m_desk.goTo({.safety = static_cast<int>(number)}); });
    connect(&desk, &Desk::selectionChanged, this, [this] {
        const auto& all = m_desk.picture().gmdss().notices;
        if (const auto found = all.find(m_desk.selection().safety.value_or(0));
            found != all.end()) {
            if (!found->second.status.isRead) {
                m_desk.send(gmdss::MarkSafety{{found->first}});
            }
            m_table->choose(found->first);
            refresh();
        }
    });
}

const Notice* InboxPage::chosen() const
{
    const auto& all = m_desk.picture().gmdss().notices;
    const auto found = all.find(static_cast<int>(m_table->chosen().value_or(0)));
    return found == all.end() ? nullptr : &found->second;
}

void InboxPage::refresh()
{
    const gmdss::State& state = m_desk.picture().gmdss();
    std::vector<const Notice*> listed;
    for (const auto& [number, notice] : state.notices) {
        if (m_showsAll->isChecked() || state.shows(notice) || number == m_desk.selection().safety) {
            listed.push_back(&notice);
        }
    }
    const auto timeOf = [](const Notice* notice) {
        return notice->message.serial() == 0 ? notice->status.heardAt : notice->firstAt;
    };
    std::ranges::sort(listed, std::greater(), [&](const Notice* notice) {
        return std::pair(timeOf(notice), notice->status.number);
    });
    std::vector<TextTable::Row> rows;
    for (const Notice* notice : listed) {
        const Time at = timeOf(notice);
        const char* colour = notice->alarms() ? "alarm" : "text";
        rows.push_back({notice->status.number,
                        {m_desk.now() - at < 20h ? toQt(formatHourMinute(at))
                                                 : toQt(formatIsoTime(at).substr(5, 5)),
                         toQt(notice->label()), toQt(msi::kindName(notice->message)),
                         toQt(notice->gist(200)), stateOf(*notice, state)},
                        state.shows(*notice) ? colour : "faint",
                        !notice->status.isRead && state.shows(*notice)});
    }
    m_table->setRows(std::move(rows));
    m_table->showSelection();
    showMessage();
}

void InboxPage::showMessage()
{
    const Notice* notice = chosen();
    const bool has = notice != nullptr;
    m_title->setText(has ? toQt(msi::kindName(notice->message)) + ' ' + toQt(notice->label())
                         : QString());
    m_facts->setText(has ? factsOf(*notice) : QString());
    m_doubts->setText(has ? doubtsOf(*notice) : QString());
    for (QLabel* label : {m_title, m_facts, m_doubts}) {
        label->setVisible(!label->text().isEmpty());
    }
    if (const QString text = has ? toQt(notice->message.text) : QString();
        text != m_text->toPlainText()) {
        m_text->setPlainText(text);
    }
    m_withdraw->setEnabled(has && notice->isInForce());
}

void InboxPage::markAllRead()
{
    gmdss::MarkSafety command;
    for (const auto& [number, notice] : m_desk.picture().gmdss().notices) {
        if (!notice.status.isRead) {
            command.numbers.push_back(number);
        }
    }
    if (!command.numbers.empty()) {
        m_desk.send(command);
    }
}

void InboxPage::withdraw()
{
    if (const Notice* notice = chosen()) {
        auto* dialog = new FormDialog(
            window(), tr("Withdraw %1?").arg(toQt(notice->label())),
            tr("It leaves the chart, and no vessel is flagged for it. The radio log records this."),
            tr("Withdraw"));
        dialog->onSubmit([this, number = notice->status.number](const FormDialog::Done& done) {
            m_desk.send(gmdss::MarkSafety{{number}, true}, done);
        });
        dialog->show();
    }
}

void InboxPage::editFilter()
{
    const gmdss::SafetyFilter& filter = m_desk.picture().gmdss().filter;
    auto* dialog = new FormDialog(window(), tr("Filter the inbox"),
                                  tr("Warnings, search and rescue, and messages numbered 00 always "
                                     "show, from every station."),
                                  tr("Save"));
    auto* stations = new QLineEdit(toQt(filter.stations));
    stations->setPlaceholderText(tr("Their letters, such as A K"));
    dialog->form().addRow(tr("Hide stations"), stations);
    auto* grid = new QGridLayout;
    std::map<char, QCheckBox*> boxes;
    for (const char subject : std::string_view("ABDLCEFGHJKVWXYZ")) {
        auto* box =
            new QCheckBox(QString("%1  %2").arg(subject).arg(toQt(msi::subjectName(subject))));
        box->setChecked(filter.subjects.find(subject) == std::string::npos);
        box->setEnabled(msi::kMandatorySubjects.find(subject) == std::string_view::npos);
        const int place = static_cast<int>(boxes.size());
        grid->addWidget(box, place % 8, place / 8);
        boxes[subject] = box;
    }
    dialog->form().addRow(tr("Show subjects"), grid);
    dialog->onSubmit([this, stations, boxes](const FormDialog::Done& done) {
        gmdss::SafetyFilter command{stations->text().toStdString()};
        for (const auto& [subject, box] : boxes) {
            command.subjects.append(box->isChecked() ? 0 : 1, subject);
        }
        m_desk.send(command, done);
    });
    dialog->show();
}

} // namespace watchdeck
