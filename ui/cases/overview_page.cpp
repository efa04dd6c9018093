#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/commands.h"
#include "core/watch/cases/wording.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_page.h"
#include "ui/desk/desk.h"
#include "ui/theme/fact_sheet.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

using namespace cases;

namespace {

/// Tasks to tick: the officer's own, then the checklist of the present phase, then the others'.
class TaskList : public QWidget {
public:
    explicit TaskList(CaseWork& work)
        : m_work(work)
        , m_grid(new QGridLayout(this))
    {
        m_grid->setContentsMargins({});
        m_grid->setHorizontalSpacing(0);
        m_grid->setVerticalSpacing(Theme::space(1.25));
        m_grid->setColumnStretch(1, 1);
    }

    void refresh()
    {
        const Case& whole = *m_work.current();
        std::vector<Task> tasks = whole.tasks;
        std::ranges::stable_sort(tasks, {}, [&](const Task& task) {
            return std::pair(task.phase.has_value(), task.phase != whole.phase);
        });
        while (m_rows.size() < tasks.size()) {
            addRow();
        }
        for (std::size_t index = 0; Row & row : m_rows) {
            const Task* task = index < tasks.size() ? &tasks[index++] : nullptr;
            row.box->setVisible(task != nullptr);
            row.words->setVisible(task != nullptr);
            if (task != nullptr) {
                show(row, *task, whole);
            }
        }
    }

private:
    struct Row {
        QCheckBox* box;
        QLabel* words;
        int task = 0;
    };

    void addRow()
    {
        const std::size_t index = m_rows.size();
        const Row& row = m_rows.emplace_back(Row{new QCheckBox, makeParagraph()});
        m_grid->addWidget(row.box, static_cast<int>(index), 0, Qt::AlignTop);
        m_grid->addWidget(row.words, static_cast<int>(index), 1);
        connect(row.box, &QCheckBox::clicked, this, [this, index](bool isTicked) {
            m_work.desk().send(TickTask{m_work.current()->id, m_rows[index].task, !isTicked});
        });
    }

    static void show(Row& row, const Task& task, const Case& whole)
    {
        QString note;
        if (task.doneAt) {
            note = toQt(formatHourMinute(*task.doneAt) + "Z " + task.doneBy);
        } else if (task.dueAt) {
            note = (task.isLate ? CasePage::tr("LATE since %1Z") : CasePage::tr("by %1Z"))
                       .arg(toQt(formatHourMinute(*task.dueAt)));
        }
        row.task = task.id;
        row.box->setChecked(task.doneAt.has_value());
        row.box->setEnabled(whole.isOpen());
        row.box->setAccessibleName(toQt(task.text));
        row.words->setText(toQt(task.text) + (note.isEmpty() ? "" : " · " + note));
        setStyleValue(row.words, "faint",
                      task.doneAt || task.phase.value_or(whole.phase) != whole.phase);
        setStyleValue(row.words, "error", task.isLate);
    }

    CaseWork& m_work;
    QGridLayout* m_grid;
    std::vector<Row> m_rows;
};

class OverviewPage : public CasePage {
public:
    explicit OverviewPage(CaseWork& work)
        : CasePage(work)
        , m_persons(new TextTable({{tr("Persons")}, {tr("Fate"), 23}}, tr("Persons"),
                                  tr("How many are at risk is not known."), this))
        , m_tasks(new TaskList(work))
        , m_reopen(opener(tr("Reopen…"), &CaseDialogs::reopen))
    {
        const auto editPerson = [this] {
            const Person* person =
                findItem(whole().persons, static_cast<int>(m_persons->chosen().value_or(0)));
            const auto first = std::ranges::find_if(whole().persons, &Person::isAtRisk);
            person = person == nullptr && first != whole().persons.end() ? &*first : person;
            CaseDialogs::setPerson(m_work, person != nullptr ? *person : Person(), this);
        };
        connect(m_persons->view(), &QTableView::activated, this, editPerson);
        m_whileOpen = {opener(tr("Phase…"), &CaseDialogs::declarePhase),
                       makeButton(tr("Fate…"), editPerson),
                       opener(tr("Task…", "to do"), &CaseDialogs::addTask),
                       makeMenuButton(tr("Edit"), [this](QMenu& menu) { fill(menu); }),
                       opener(tr("Close case…"), &CaseDialogs::close)};
        layOut({m_whileOpen[0], m_whileOpen[1], m_whileOpen[2], m_whileOpen[3], m_whileOpen[4],
                m_reopen},
               columns({{scrolled({m_phase, m_facts}), 9},
                        {m_persons->view(), 4},
                        {scrolled({m_tasks}), 7}}));
    }

    void refresh() override
    {
        const Case& shown = whole();
        const Time now = m_desk.now();
        for (QPushButton* button : m_whileOpen) {
            button->setVisible(shown.isOpen());
        }
        m_reopen->setVisible(!shown.isOpen());
        showPhase(shown, now);
        const Casualty& casualty = shown.casualty;
        const auto last = shown.lastKnown();
        QStringList alerts;
        for (const Link& link : shown.links) {
            const Alert* alert = m_desk.picture().alerts().find(link.alert);
            const QString state =
                alert != nullptr ? toQt(linkStateWords(alert->state)) : tr("ended");
            alerts << QString("%1 (%2)").arg(toQt(link.title),
                                             link.alert == 0 ? tr("not ours") : state) +
                          (alerts.isEmpty() ? "" : ". " + toQt(link.reason));
        }
        m_facts->setRows(
            {{tr("Casualty"),
              toQt(joined({casualty.name, casualty.mmsi ? casualty.mmsi->toString() : "",
                           casualty.callSign, casualty.description},
                          " · "))},
             {tr("Officer"), toQt(shown.officer)},
             {tr("Situation"), toQt(casualty.situation)},
             {tr("Conclusion"), toQt(shown.conclusion)},
             {tr("Last known"),
              last ? tr("%1, %2 ago")
                         .arg(toQt(formatPosition(last->position)),
                              toQt(formatDuration(std::max<Duration>(now - last->time, 0s))))
                   : tr("no position")},
             {tr("Contact"), toQt(casualty.contact)},
             {tr("Alerts"), alerts.join('\n')},
             {tr("Told"), toQt(joined(shown.parties, ", "))},
             {tr("Came as"), toQt(shown.origin)},
             {tr("Particulars"), toQt(casualty.particulars).trimmed(), true}});
        std::vector<TextTable::Row> rows;
        rows.reserve(shown.persons.size());
        for (const Person& person : shown.persons) {
            rows.push_back(
                {person.id,
                 {toQt(joined({wordsOf(person), person.note}, ", ")), toQt(wordsOf(person.fate))},
                 person.isAtRisk() ? "distress" : "text"});
        }
        m_persons->setRows(std::move(rows));
        m_tasks->refresh();
    }

private:
    void showPhase(const Case& shown, Time now)
    {
        QString text = (shown.isTest ? tr("TEST · ") : "") + toQt(standingWords(shown)).toUpper();
        if (shown.closedAt) {
            text += tr(" · closed %1").arg(toQt(search::dayAndTime(*shown.closedAt)));
        } else {
            text += tr(" for %1").arg(
                toQt(formatDuration(std::max<Duration>(now - shown.phaseSince, 0s))));
            text += shown.reviewAt
                        ? tr(" · review in %1").arg(toQt(formatDuration(*shown.reviewAt - now)))
                        : "";
            text += shown.isReviewDue ? tr(" · REVIEW NOW") : "";
        }
        constexpr std::array looks{"caution", "warning", "distress"};
        m_phase->setText(text);
        setStyleValue(m_phase, "priority",
                      shown.isOpen() ? looks.at(static_cast<std::size_t>(shown.phase)) : "");
    }

    void fill(QMenu& menu)
    {
        menu.addAction(tr("Take this case"), this, [this] { m_desk.send(TakeCase{whole().id}); })
            ->setEnabled(toQt(whole().officer) != m_desk.operatorName());
        menu.addAction(tr("The casualty…"), this, [this] { CaseDialogs::describe(m_work, this); });
        menu.addAction(tr("Add persons…"), this,
                       [this] { CaseDialogs::setPerson(m_work, {}, this); });
        menu.addAction(tr("Merge an alert or case into this…"), this,
                       [this] { CaseDialogs::join(m_work, this); });
        menu.addAction(tr("Split an alert off…"), this,
                       [this] { CaseDialogs::split(m_work, this); })
            ->setEnabled(whole().links.size() > (whole().isStartTyped ? 0U : 1U));
    }

    QLabel* m_phase = makeParagraph({}, Theme::Text::Strong);
    FactSheet* m_facts = new FactSheet;
    TextTable* m_persons;
    TaskList* m_tasks;
    std::vector<QPushButton*> m_whileOpen;
    QPushButton* m_reopen;
};

} // namespace

CasePage* makeOverviewPage(CaseWork& work)
{
    return new OverviewPage(work);
}

} // namespace watchdeck
