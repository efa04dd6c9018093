#include "ui/radio/radio_log_page.h"

#include "core/watch/gmdss/context.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/radio/log_print.h"
#include "ui/theme/background.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

#include <ranges>

namespace watchdeck {

RadioLogPage::RadioLogPage(Desk& desk)
    : TabPage(desk)
    , m_table(new TextTable({{tr("No."), 12},
                             {tr("UTC"), 40},
                             {tr("From", "station"), 38},
                             {tr("To", "station"), 24},
                             {tr("On", "frequency"), 22},
                             {tr("Entry")},
                             {tr("By"), 20}},
                            tr("Radio log"),
                            tr("The radio log is empty. DSC calls, warnings, steps and tests enter "
                               "it by themselves."),
                            this))
    , m_correct(makeButton(tr("Correct…"), [this] {
        if (const auto number = m_table->chosen()) {
            write(static_cast<int>(*number));
        }
    }))
{
    m_correct->setEnabled(false);
    m_table->onChosen([this](KeyedModel::Key) { m_correct->setEnabled(true); });
    layOut({makeButton(tr("New entry…"), [this] { write({}); }), m_correct,
            makeButton(tr("Print to PDF…"), [this] { choosePrint(); })},
           m_table->view());
}

void RadioLogPage::refresh()
{
    const auto& log = m_desk.picture().gmdss().log;
    std::map<int, int> correctedBy;
    std::vector<TextTable::Row> rows;
    for (const gmdss::RadioEntry& entry : log | std::views::reverse) {
        QString text = toQt(entry.text);
        if (entry.corrects) {
            correctedBy.emplace(*entry.corrects, entry.number);
            text = tr("Corrects No. %1: %2").arg(*entry.corrects).arg(text);
        }
        const auto correction = correctedBy.find(entry.number);
        if (correction != correctedBy.end()) {
            text = tr("(See No. %1) %2").arg(correction->second).arg(text);
        }
        rows.push_back(
            {entry.number,
             {QString::number(entry.number), dateTimeText(entry.at.value_or(Time())),
              toQt(entry.from), toQt(entry.to), toQt(entry.frequency), text, toQt(entry.by)},
             correction != correctedBy.end() ? "faint" : "text"});
    }
    m_table->setRows(std::move(rows));
}

void RadioLogPage::write(std::optional<int> corrects)
{
    const auto& log = m_desk.picture().gmdss().log;
    const auto found = std::ranges::find(log, corrects.value_or(0), &gmdss::RadioEntry::number);
    const gmdss::RadioEntry before = found != log.end() ? *found : gmdss::RadioEntry();
    auto* dialog = new FormDialog(
        window(),
        corrects ? tr("Correct entry %1").arg(*corrects) : tr("New entry in the radio log"),
        corrects ? tr("The entry stays as it is, and this one is added.") : QString(),
        tr("Enter", "in the log"));
    QFormLayout& form = dialog->form();
    QLineEdit* text = addLine(form, tr("Entry"), toQt(before.text));
    QLineEdit* from = addLine(form, tr("From", "station"), toQt(before.from));
    QLineEdit* to = addLine(form, tr("To", "station"), toQt(before.to));
    QLineEdit* frequency = addLine(form, tr("Frequency"), toQt(before.frequency), tr("Ch 16"));
    QLineEdit* time =
        addLine(form, tr("Time (UTC)"), before.at ? toQt(formatIsoTime(*before.at)) : QString(),
                tr("Now; or 14:05, or with a date"));
    dialog->onSubmit([=, this](const FormDialog::Done& done) {
        const auto at = readPastTime(time->text(), m_desk.now());
        if (!at) {
            done(fail(at.error()));
            return;
        }
        m_desk.send(gmdss::RadioEntry{.at = *at,
                                      .from = typed(from),
                                      .to = typed(to),
                                      .frequency = typed(frequency),
                                      .text = typed(text),
                                      .corrects = corrects,
                                      .subject = before.subject},
                    done);
    });
    dialog->show();
    text->setFocus();
}

void RadioLogPage::choosePrint()
{
    auto* dialog = new FormDialog(window(), tr("Print the radio log"), tr("Days are in UTC."),
                                  tr("Save PDF…"));
    const QDate today = dateOf(m_desk.now());
    QLineEdit* first =
        addLine(dialog->form(), tr("From", "day"), today.addDays(-30).toString(Qt::ISODate));
    QLineEdit* last = addLine(dialog->form(), tr("To", "day"), today.toString(Qt::ISODate));
    dialog->onSubmit([=, this](const FormDialog::Done& done) {
        const auto from = readDay(first->text());
        const auto to = readDay(last->text());
        if (!from || !to || *from > *to) {
            done(fail("Give two days as 2026-03-14, the earlier first."));
            return;
        }
        done({});
        Exports::choose(m_desk, window(), tr("Print the radio log"), "radio-log.pdf",
                        [this, from = dateOf(*from), to = dateOf(*to)](const QString& path) {
                            print(path, from, to);
                        });
    });
    dialog->show();
}

void RadioLogPage::print(const QString& path, QDate first, QDate last)
{
    const gmdss::Party own = gmdss::Knowledge::of(m_desk.picture()).own();
    QStringList station{toQt(own.name), toQt(own.callSign), toQt(own.mmsi)};
    station.removeAll(QString());
    const LogPrint job{LogQuery::of(m_desk, LogFilter("radio")), station.join(" · "), first, last};
    inBackground(
        this, [job, path] { return job.write(path); },
        [this, path](const Result<int>& entries) {
            emit m_desk.notice(entries ? tr("Entries printed to %1: %2").arg(path).arg(*entries)
                                       : path + ": " + toQt(entries.error().message),
                               !entries);
        });
}

} // namespace watchdeck
