#include "ui/links/link_form.h"

#include "app/station/links/link_settings.h"
#include "app/station/links/protocols.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QLineEdit>
#include <QRadioButton>

namespace watchdeck {
namespace {

using plugin::Field;
namespace hint = plugin::hint;

constexpr double kLongestSilenceS = 30 * 86400;

QVBoxLayout* column(QWidget* parent, double spacing)
{
    auto* layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(Theme::space(spacing));
    return layout;
}

QList<plugin::Choice> protocolChoices()
{
    QList<plugin::Choice> choices;
    for (const Protocol& protocol : protocols()) {
        choices.append({QString::fromStdString(std::string(protocol.name)), {}});
    }
    return choices;
}

} // namespace

LinkForm::LinkForm(const plugin::LinkPlugin& plugin, const LinkConfig& link, bool isNew)
    : m_plugin(plugin)
    , m_link(link)
    , m_basic(column(nullptr, 3))
    , m_advanced(new QWidget)
    , m_more(new QCheckBox(tr("More options")))
    , m_error(makeLabel({}, Theme::Text::Body, "error"))
{
    auto* description = makeLabel(plugin.description(), Theme::Text::Body, "faint");
    description->setWordWrap(true);
    m_error->setWordWrap(true);
    auto* heading = column(nullptr, 1);
    heading->addWidget(makeLabel(plugin.title(), Theme::Text::Title));
    heading->addWidget(description);
    auto* layout = column(this, 4);
    layout->setContentsMargins(0, 0, Theme::space(2), 0);
    layout->addLayout(heading);
    layout->addLayout(m_basic);
    layout->addWidget(m_more);
    layout->addWidget(m_advanced);
    layout->addWidget(m_error);
    layout->addStretch();
    column(m_advanced, 3);
    m_advanced->hide();
    m_error->hide();
    m_more->setObjectName("more");
    connect(m_more, &QCheckBox::toggled, m_advanced, &QWidget::setVisible);

    const QVariantMap values = completeSettings(plugin, link.settings);
    QList<QList<FieldEditor*>> groups;
    for (const Field& field : plugin.fields()) {
        const FieldEditor* other = m_editors.value(field.hints[hint::kInsteadOf].toString());
        const auto group =
            std::ranges::find_if(groups, [&](const auto& each) { return each.contains(other); });
        (group == groups.end() ? groups.emplaceBack() : *group) +=
            makeEditor(field, values[field.key]);
    }
    for (const auto& group : groups) {
        if (group.size() == 1) {
            addRow(group.first());
        } else {
            addAlternatives(group, isNew);
        }
    }

    const QVariantMap advanced{{hint::kAdvanced, true}};
    addRow(
        makeEditor({"name", tr("Name"), Field::Kind::Text, {}, tr("Shown in alerts and the log.")},
                   link.name));
    addRow(makeEditor({"silent_after_s",
                       tr("Alarm when silent for (s)"),
                       Field::Kind::Number,
                       {},
                       tr("Raise it where traffic is thin. 0 lets the link stay silent."),
                       advanced},
                      toSeconds(link.silentAfter)));
    if (link.protocol != kGatewayProtocol) {
        addRow(makeEditor({"protocol",
                           tr("Protocol"),
                           Field::Kind::Choice,
                           {},
                           tr("On a bridge: psd for personal devices, unit-display for a hardware "
                              "base unit, none for a link that is only written to."),
                           advanced},
                          link.protocol));
    }
}

QString LinkForm::name() const
{
    return m_editors["name"]->value().toString();
}

void LinkForm::setName(const QString& name)
{
    m_editors["name"]->findChild<QLineEdit*>()->setText(name);
}

std::optional<LinkConfig> LinkForm::read()
{
    m_error->hide();
    for (FieldEditor* editor : std::as_const(m_editors)) {
        editor->setError({});
    }
    LinkConfig link = m_link;
    return readSettings(link) && readCommon(link) ? std::optional(link) : std::nullopt;
}

FieldEditor* LinkForm::makeEditor(const Field& field, const QVariant& value)
{
    const auto choices = [&maker = m_plugin, key = field.key] {
        return key == "protocol" ? protocolChoices() : maker.choices(key);
    };
    return m_editors[field.key] = new FieldEditor(field, value, choices);
}

void LinkForm::addRow(FieldEditor* editor)
{
    auto* row = column(nullptr, 1);
    layoutFor(*editor)->addLayout(row);
    if (editor->field().kind != Field::Kind::Flag) {
        row->addWidget(makeLabel(editor->field().label, Theme::Text::Strong));
    }
    row->addWidget(editor);
}

void LinkForm::addAlternatives(const QList<FieldEditor*>& editors, bool isNew)
{
    auto* row = column(nullptr, 1);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(Theme::space(4));
    layoutFor(*editors.first())->addLayout(row);
    row->addLayout(buttons);

    // The one in force is the one that is written, or else the one with a default.
    auto chosen = std::ranges::find_if(editors, [&](const FieldEditor* editor) {
        return m_link.settings.contains(editor->field().key) && editor->value().isValid();
    });
    if (chosen == editors.end() && !isNew) {
        chosen = std::ranges::find_if(editors, [](auto* each) { return each->value().isValid(); });
    }
    const FieldEditor* shown = chosen == editors.end() ? editors.first() : *chosen;

    auto* group = new QButtonGroup(this);
    for (FieldEditor* editor : editors) {
        auto* button = new QRadioButton(QString(editor->field().label).replace("&", "&&"));
        button->setObjectName("use_" + editor->field().key);
        button->setFont(Theme::font(Theme::Text::Strong));
        button->setChecked(editor == shown);
        group->addButton(button);
        buttons->addWidget(button);
        connect(button, &QRadioButton::toggled, editor, &QWidget::setVisible);
    }
    buttons->addStretch();
    for (FieldEditor* editor : editors) {
        row->addWidget(editor);
        editor->setVisible(editor == shown);
    }
    m_alternatives += editors;
}

QVBoxLayout* LinkForm::layoutFor(const FieldEditor& editor) const
{
    return editor.field().hints[hint::kAdvanced].toBool()
               ? qobject_cast<QVBoxLayout*>(m_advanced->layout())
               : m_basic;
}

bool LinkForm::readCommon(LinkConfig& link)
{
    link.name = name();
    if (link.name.isEmpty()) {
        refuse("name", {});
        return false;
    }
    bool isNumber = false;
    const double seconds = m_editors["silent_after_s"]->value().toDouble(&isNumber);
    if (!isNumber || !qIsFinite(seconds) || seconds < 0 || seconds > kLongestSilenceS) {
        refuse("silent_after_s", tr("must be a number of seconds, up to 30 days"));
        return false;
    }
    link.silentAfter = fromSeconds(seconds);
    if (const FieldEditor* protocol = m_editors.value("protocol")) {
        link.protocol = protocol->value().toString();
    }
    return true;
}

bool LinkForm::readSettings(LinkConfig& link)
{
    const QVariantMap defaults = completeSettings(m_plugin, {});
    link.settings.clear();
    for (const Field& field : m_plugin.fields()) {
        FieldEditor* editor = m_editors[field.key];
        const QVariant value = editor->value();
        const bool isAlternative = m_alternatives.contains(editor);
        if (isAlternative && editor->isHidden()) {
            continue;
        }
        if (!value.isValid() && (isAlternative || field.hints[hint::kRequired].toBool())) {
            refuse(field.key, {});
            return false;
        }
        // The file stays short: a side issue is written only if it was set.
        const bool isMinor =
            field.hints[hint::kAdvanced].toBool() || field.kind == Field::Kind::Flag;
        if (value.isValid() && (!isMinor || isAlternative || value != defaults[field.key] ||
                                m_link.settings.contains(field.key))) {
            link.settings[field.key] = value;
        }
    }
    const auto problem = checkSettings(m_plugin, link.settings);
    if (problem) {
        refuse(problem->key, problem->message);
    }
    return !problem;
}

void LinkForm::refuse(const QString& key, const QString& why)
{
    FieldEditor* editor = m_editors.value(key);
    if (!editor || editor->isHidden()) {
        m_error->setText((key + ' ' + why).trimmed());
        m_error->show();
        emit errorShown(m_error);
        return;
    }
    if (m_advanced->isAncestorOf(editor)) {
        m_more->setChecked(true);
    }
    editor->setError(why.isEmpty() ? tr("Fill this in first.") : tr("This %1.").arg(why));
    editor->setFocus();
    emit errorShown(editor);
}

} // namespace watchdeck
