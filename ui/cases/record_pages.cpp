// The pages that hold what has been written: the timeline, and the reports.

#include "core/base/language.h"
#include "core/watch/cases/commands.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_files.h"
#include "ui/cases/case_page.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/incident/export_dialog.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"

#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

using namespace cases;

namespace {

class TimelinePage : public CasePage {
public:
    explicit TimelinePage(CaseWork& work)
        : CasePage(work)
        , m_table(new TextTable({{tr("Time"), 40}, {tr("Entry")}, {tr("By"), 24}}, tr("Timeline"),
                                {}, this))
    {
        auto* entry = new QLineEdit;
        entry->setAccessibleName(tr("Write in the timeline"));
        entry->setPlaceholderText(tr("Write in the timeline, and press Enter"));
        entry->setMaxLength(1000);
        entry->setMinimumWidth(Theme::space(90));
        connect(entry, &QLineEdit::returnPressed, this, [this, entry] {
            m_desk.send(WriteInCase{whole().id, entry->text().toStdString()});
            entry->clear();
        });
        layOut({entry, opener(tr("Told…"), &CaseDialogs::tell)}, m_table->view());
    }

    void refresh() override
    {
        const Case& shown = whole();
        const std::tuple state(m_desk.freshStarts(), shown.id,
                               std::ssize(shown.timeline) + shown.entriesDropped);
        if (std::exchange(m_shown, state) == state) {
            return;
        }
        std::vector<TextTable::Row> rows;
        rows.reserve(shown.timeline.size());
        for (const Entry& entry : shown.timeline) {
            rows.push_back(
                {std::ssize(rows), {dateTimeText(entry.time), toQt(entry.text), toQt(entry.by)}});
        }
        std::ranges::reverse(rows);
        m_table->setRows(std::move(rows));
    }

private:
    TextTable* m_table;
    std::tuple<int, CaseId, std::ptrdiff_t> m_shown;
};

class ReportsPage : public CasePage {
public:
    explicit ReportsPage(CaseWork& work)
        : CasePage(work)
        , m_table(new TextTable({{tr("SITREP"), 22}, {tr("Issued"), 30}, {tr("To", "recipient")}},
                                tr("SITREPs"), tr("No SITREP has been issued."), this))
        , m_copy(makeButton(tr("Copy"), [this] { Exports::copy(m_desk, m_text->toPlainText()); }))
    {
        m_text->setAccessibleName(tr("Text of the SITREP"));
        m_text->setReadOnly(true);
        m_text->setFont(Theme::font(Theme::Text::Mono));
        m_text->setStyleSheet(verbatim("border: none"));
        m_table->onChosen([this](auto) { refresh(); });
        layOut({opener(tr("New SITREP…"), &CaseDialogs::issueSitrep), m_copy,
                makeMenuButton(tr("Save"), [this](QMenu& menu) { fill(menu); })},
               columns({{m_table->view(), 2}, {m_text, 3}}));
    }

    void refresh() override
    {
        const std::vector<Sitrep>& sitreps = whole().sitreps;
        if (const std::tuple state(m_desk.freshStarts(), whole().id, sitreps.size());
            std::exchange(m_shown, state) != state) {
            std::vector<TextTable::Row> rows;
            for (const Sitrep& each : sitreps) {
                rows.insert(rows.begin(),
                            {each.number,
                             {QString::number(each.number) + (each.isFinal ? tr(" and final") : ""),
                              toQt(search::dayAndTime(each.issuedAt)), toQt(each.to)}});
            }
            m_table->setRows(std::move(rows));
            m_table->choose(sitreps.empty() ? 0 : sitreps.back().number);
        }
        const auto chosen =
            std::ranges::find(sitreps, m_table->chosen().value_or(0), &Sitrep::number);
        const QString text =
            chosen != sitreps.end() ? CaseFiles::sitrepText(m_work, *chosen) : QString();
        if (text != m_text->toPlainText()) {
            m_text->setPlainText(text);
        }
        m_copy->setEnabled(!text.isEmpty());
    }

private:
    void fill(QMenu& menu)
    {
        using Kind = CaseFiles::Kind;
        const auto add = [&](const QString& name, Kind kind, int item) {
            menu.addAction(name + u'…', this,
                           [=, this] { CaseFiles::save(m_work, kind, item, this); });
        };
        add(CaseFiles::nameOf(Kind::Sitrep), Kind::Sitrep,
            static_cast<int>(m_table->chosen().value_or(0)));
        add(CaseFiles::nameOf(Kind::Report), Kind::Report, 0);
        for (const Assignment& each : whole().assignments) {
            if (each.pattern) {
                add(tr("Briefing for %1").arg(toQt(each.unit.name).replace('&', "&&")),
                    Kind::Briefing, each.id);
            }
        }
        menu.addSeparator();
        for (const Kind kind :
             {Kind::Gpx, Kind::Nmea, Kind::GeoJson, Kind::Kml, Kind::Cap, Kind::Case}) {
            add(CaseFiles::nameOf(kind), kind, 0);
        }
        if (ExportDialog::isOffered(m_desk)) {
            menu.addAction(tr("Export an incident…"), this, [this, number = whole().id] {
                (new ExportDialog(m_desk, window(), number))->show();
            });
        }
    }

    TextTable* m_table;
    QPlainTextEdit* m_text = new QPlainTextEdit;
    QPushButton* m_copy;
    std::tuple<int, CaseId, std::size_t> m_shown;
};

} // namespace

CasePage* makeTimelinePage(CaseWork& work)
{
    return new TimelinePage(work);
}

CasePage* makeReportsPage(CaseWork& work)
{
    return new ReportsPage(work);
}

} // namespace watchdeck
