#include "ui/radio/duties_page.h"

#include "core/watch/gmdss/context.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

namespace {

using gmdss::Duty;
using gmdss::Period;

QStringList periodNames()
{
    return {TabPage::tr("Daily"), TabPage::tr("Weekly"), TabPage::tr("Monthly"),
            TabPage::tr("Replace by")};
}

QString stateOf(const Duty& duty)
{
    if (duty.isExpired()) {
        return TabPage::tr("Expired");
    }
    if (duty.hasFailed) {
        return TabPage::tr("Failed", "test");
    }
    return duty.isDue() ? TabPage::tr("Due", "test") : QString();
}

} // namespace

DutiesPage::DutiesPage(Desk& desk)
    : TabPage(desk)
    , m_table(new TextTable({{tr("Test or part"), 80},
                             {tr("When"), 23},
                             {tr("Next", "date"), 25},
                             {{}, 18},
                             {tr("Last signed off")}},
                            tr("Tests and dates"),
                            tr("No tests are kept.\nChoose Standard tests, and add the dates on "
                               "batteries and releases."),
                            this))
    , m_signOff(makePrimaryButton(tr("Sign off…"), [this] { signOff(); }))
    , m_remove(makeButton(tr("Remove…"), [this] { remove(); }))
{
    m_table->onChosen([this](KeyedModel::Key) { enableButtons(); });
    connect(m_table->view(), &QTableView::activated, this, &DutiesPage::signOff);
    layOut({m_signOff, makeButton(tr("Add…"), [this] { add(); }), m_remove,
            makeButton(tr("Standard tests"), [this] { m_desk.send(gmdss::AddStandardDuties{}); })},
           m_table->view());
}

const Duty* DutiesPage::chosen() const
{
    const auto& all = m_desk.picture().gmdss().duties;
    const auto found = all.find(static_cast<int>(m_table->chosen().value_or(0)));
    return found == all.end() ? nullptr : &found->second;
}

void DutiesPage::enableButtons()
{
    m_signOff->setEnabled(chosen() != nullptr);
    m_remove->setEnabled(chosen() != nullptr);
}

void DutiesPage::refresh()
{
    std::vector<TextTable::Row> rows;
    for (const auto& [id, duty] : m_desk.picture().gmdss().duties) {
        QStringList last;
        if (duty.last) {
            last << dateTimeText(duty.last->at) << toQt(duty.last->by) << toQt(duty.last->what);
            last.removeAll(QString());
        }
        rows.push_back({id,
                        {toQt(duty.label()), periodNames().at(static_cast<int>(duty.period)),
                         dateOf(duty.dueAt.value_or(Time())).toString(Qt::ISODate), stateOf(duty),
                         last.join(" · ")},
                        duty.isExpired() || duty.hasFailed ? "warning" : "text",
                        duty.isDue()});
    }
    m_table->setRows(std::move(rows));
    enableButtons();
}

void DutiesPage::add()
{
    auto* dialog = new FormDialog(window(), tr("Add a date or a test"),
                                  tr("A date comes up 30 days before it."), tr("Add"));
    auto* name = new QComboBox;
    name->setEditable(true);
    name->setAccessibleName(tr("Name"));
    name->addItems({tr("EPIRB battery"), tr("EPIRB hydrostatic release"), tr("SART battery"),
                    tr("Portable VHF emergency battery")});
    auto* period = new QComboBox;
    period->setAccessibleName(tr("When"));
    period->addItems(periodNames());
    period->setCurrentIndex(static_cast<int>(Period::Date));
    dialog->form().addRow(tr("Name"), name);
    dialog->form().addRow(tr("When"), period);
    QLineEdit* date = addLine(dialog->form(), tr("Date"), {}, tr("2028-03-14, or 2028-03"));
    dialog->onSubmit([=, this](const FormDialog::Done& done) {
        Duty duty{.name = name->currentText().toStdString(),
                  .period = static_cast<Period>(period->currentIndex())};
        if (const auto day = readDay(date->text())) {
            duty.dueAt = *day;
        } else if (duty.period == Period::Date || !typed(date).empty()) {
            done(fail(day.error()));
            return;
        }
        m_desk.send(duty, done);
    });
    dialog->show();
}

void DutiesPage::signOff()
{
    const Duty* duty = chosen();
    if (duty == nullptr) {
        return;
    }
    auto* dialog =
        new FormDialog(window(), toQt(duty->label()),
                       tr("It is entered in the radio log, in your name."), tr("Sign off"));
    QLineEdit* date = nullptr;
    QComboBox* result = nullptr;
    if (duty->period == Period::Date) {
        date = addLine(dialog->form(), tr("New part's date"), {}, tr("2028-03-14, or 2028-03"));
    } else {
        result = new QComboBox;
        result->setAccessibleName(tr("Result"));
        result->addItems({tr("Satisfactory"), tr("Failed", "test")});
        dialog->form().addRow(tr("Result"), result);
    }
    QLineEdit* remark = addLine(dialog->form(), tr("Remark"));
    dialog->onSubmit([=, this, id = duty->id](const FormDialog::Done& done) {
        gmdss::SignOffDuty command{id, result != nullptr && result->currentIndex() == 1,
                                   typed(remark)};
        if (date != nullptr) {
            const auto day = readDay(date->text());
            if (!day) {
                done(fail(day.error()));
                return;
            }
            command.nextDate = *day;
        }
        m_desk.send(command, done);
    });
    dialog->show();
}

void DutiesPage::remove()
{
    if (const Duty* duty = chosen()) {
        auto* dialog = new FormDialog(window(), tr("Remove %1?").arg(toQt(duty->label())),
                                      tr("It will not come up again."), tr("Remove"));
        dialog->onSubmit([this, id = duty->id](const FormDialog::Done& done) {
            m_desk.send(gmdss::RemoveDuty{id}, done);
        });
        dialog->show();
    }
}

} // namespace watchdeck
