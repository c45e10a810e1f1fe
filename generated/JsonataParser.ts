import { RuleContext } from "../src/syntax/rule-context.js";

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class JsonataParser extends antlr.Parser {
    public static readonly T__0 = 1;
    public static readonly T__1 = 2;
    public static readonly T__2 = 3;
    public static readonly T__3 = 4;
    public static readonly T__4 = 5;
    public static readonly T__5 = 6;
    public static readonly T__6 = 7;
    public static readonly T__7 = 8;
    public static readonly T__8 = 9;
    public static readonly T__9 = 10;
    public static readonly T__10 = 11;
    public static readonly T__11 = 12;
    public static readonly T__12 = 13;
    public static readonly T__13 = 14;
    public static readonly T__14 = 15;
    public static readonly T__15 = 16;
    public static readonly T__16 = 17;
    public static readonly T__17 = 18;
    public static readonly T__18 = 19;
    public static readonly T__19 = 20;
    public static readonly T__20 = 21;
    public static readonly T__21 = 22;
    public static readonly T__22 = 23;
    public static readonly T__23 = 24;
    public static readonly T__24 = 25;
    public static readonly T__25 = 26;
    public static readonly T__26 = 27;
    public static readonly T__27 = 28;
    public static readonly T__28 = 29;
    public static readonly T__29 = 30;
    public static readonly T__30 = 31;
    public static readonly T__31 = 32;
    public static readonly T__32 = 33;
    public static readonly T__33 = 34;
    public static readonly T__34 = 35;
    public static readonly T__35 = 36;
    public static readonly T__36 = 37;
    public static readonly T__37 = 38;
    public static readonly T__38 = 39;
    public static readonly STRING = 40;
    public static readonly NUMBER = 41;
    public static readonly QUOTED_NAME = 42;
    public static readonly VARIABLE = 43;
    public static readonly NAME = 44;
    public static readonly COMMENT = 45;
    public static readonly UNCLOSED_COMMENT = 46;
    public static readonly SPACE = 47;
    public static readonly REGEX = 48;
    public static readonly LAMBDA = 49;
    public static readonly SIGNATURE = 50;
    public static readonly ELSE = 51;
    public static readonly TEMPLATE = 52;
    public static readonly TEMPLATE_START = 53;
    public static readonly TEMPLATE_PART = 54;
    public static readonly TEMPLATE_END = 55;
    public static readonly RULE_program = 0;
    public static readonly RULE_expression = 1;
    public static readonly RULE_whole = 2;
    public static readonly RULE_argumentList = 3;
    public static readonly RULE_argument = 4;
    public static readonly RULE_item = 5;
    public static readonly RULE_object = 6;
    public static readonly RULE_pair = 7;
    public static readonly RULE_sortTerm = 8;
    public static readonly RULE_name = 9;
    public static readonly RULE_literal = 10;

    public static readonly literalNames = [
        null, "'('", "')'", "'['", "']'", "'@'", "'#'", "'.'", "'-'", "'*'", 
        "'/'", "'%'", "'+'", "'&'", "'='", "'!='", "'<'", "'<='", "'>'", 
        "'>='", "'in'", "'~>'", "'^'", "','", "'?:'", "'??'", "'and'", "'or'", 
        "'?'", "':='", "';'", "'{'", "'}'", "'|'", "'**'", "'..'", "':'", 
        "'true'", "'false'", "'null'", null, null, null, null, null, null, 
        "'/*'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, "STRING", "NUMBER", "QUOTED_NAME", 
        "VARIABLE", "NAME", "COMMENT", "UNCLOSED_COMMENT", "SPACE", "REGEX", 
        "LAMBDA", "SIGNATURE", "ELSE", "TEMPLATE", "TEMPLATE_START", "TEMPLATE_PART", 
        "TEMPLATE_END"
    ];
    public static readonly ruleNames = [
        "program", "expression", "whole", "argumentList", "argument", "item", 
        "object", "pair", "sortTerm", "name", "literal",
    ];

    public get grammarFileName(): string { return "Jsonata.g4"; }
    public get literalNames(): (string | null)[] { return JsonataParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return JsonataParser.symbolicNames; }
    public get ruleNames(): string[] { return JsonataParser.ruleNames; }
    public get serializedATN(): number[] { return JsonataParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, JsonataParser._ATN, JsonataParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public program(): ProgramContext {
        let localContext = new ProgramContext(this.context, this.state);
        this.enterRule(localContext, 0, JsonataParser.RULE_program);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 22;
            this.expression(0);
            this.state = 23;
            this.match(JsonataParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public expression(): ExpressionContext;
    public expression(_p: number): ExpressionContext;
    public expression(_p?: number): ExpressionContext {
        if (_p === undefined) {
            _p = 0;
        }

        let parentContext = this.context;
        let parentState = this.state;
        let localContext = new ExpressionContext(this.context, parentState);
        let previousContext = localContext;
        let _startState = 2;
        this.enterRecursionRule(localContext, 2, JsonataParser.RULE_expression, _p);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 99;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case JsonataParser.T__7:
                {
                localContext = new NegationContext(localContext);
                this.context = localContext;
                previousContext = localContext;

                this.state = 26;
                this.match(JsonataParser.T__7);
                this.state = 27;
                this.expression(20);
                }
                break;
            case JsonataParser.T__0:
                {
                localContext = new BlockContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 28;
                this.match(JsonataParser.T__0);
                this.state = 40;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 2349861642) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & 1675251) !== 0)) {
                    {
                    this.state = 29;
                    this.whole();
                    this.state = 34;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 0, this.context);
                    while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                        if (alternative === 1) {
                            {
                            {
                            this.state = 30;
                            this.match(JsonataParser.T__29);
                            this.state = 31;
                            this.whole();
                            }
                            }
                        }
                        this.state = 36;
                        this.errorHandler.sync(this);
                        alternative = this.interpreter.adaptivePredict(this.tokenStream, 0, this.context);
                    }
                    this.state = 38;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 30) {
                        {
                        this.state = 37;
                        this.match(JsonataParser.T__29);
                        }
                    }

                    }
                }

                this.state = 42;
                this.match(JsonataParser.T__1);
                }
                break;
            case JsonataParser.T__2:
                {
                localContext = new ArrayContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 43;
                this.match(JsonataParser.T__2);
                this.state = 52;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 2349861642) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & 1675251) !== 0)) {
                    {
                    this.state = 44;
                    this.item();
                    this.state = 49;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 23) {
                        {
                        {
                        this.state = 45;
                        this.match(JsonataParser.T__22);
                        this.state = 46;
                        this.item();
                        }
                        }
                        this.state = 51;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    }
                }

                this.state = 54;
                this.match(JsonataParser.T__3);
                }
                break;
            case JsonataParser.T__30:
                {
                localContext = new ObjectConstructorContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 55;
                this.object();
                }
                break;
            case JsonataParser.LAMBDA:
                {
                localContext = new LambdaContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 56;
                this.match(JsonataParser.LAMBDA);
                this.state = 57;
                this.match(JsonataParser.T__0);
                this.state = 59;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 2618297098) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & 1675251) !== 0)) {
                    {
                    this.state = 58;
                    this.argumentList();
                    }
                }

                this.state = 61;
                this.match(JsonataParser.T__1);
                this.state = 63;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 50) {
                    {
                    this.state = 62;
                    this.match(JsonataParser.SIGNATURE);
                    }
                }

                this.state = 65;
                this.match(JsonataParser.T__30);
                this.state = 66;
                this.whole();
                this.state = 67;
                this.match(JsonataParser.T__31);
                }
                break;
            case JsonataParser.T__32:
                {
                localContext = new TransformContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 69;
                this.match(JsonataParser.T__32);
                this.state = 70;
                this.whole();
                this.state = 71;
                this.match(JsonataParser.T__32);
                this.state = 72;
                this.whole();
                this.state = 75;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 23) {
                    {
                    this.state = 73;
                    this.match(JsonataParser.T__22);
                    this.state = 74;
                    this.whole();
                    }
                }

                this.state = 77;
                this.match(JsonataParser.T__32);
                }
                break;
            case JsonataParser.TEMPLATE:
            case JsonataParser.TEMPLATE_START:
                {
                localContext = new TemplateContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 94;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case JsonataParser.TEMPLATE:
                    {
                    this.state = 79;
                    this.match(JsonataParser.TEMPLATE);
                    }
                    break;
                case JsonataParser.TEMPLATE_START:
                    {
                    this.state = 80;
                    this.match(JsonataParser.TEMPLATE_START);
                    this.state = 82;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 2349861642) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & 1675251) !== 0)) {
                        {
                        this.state = 81;
                        this.whole();
                        }
                    }

                    this.state = 90;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 54) {
                        {
                        {
                        this.state = 84;
                        this.match(JsonataParser.TEMPLATE_PART);
                        this.state = 86;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 2349861642) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & 1675251) !== 0)) {
                            {
                            this.state = 85;
                            this.whole();
                            }
                        }

                        }
                        }
                        this.state = 92;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 93;
                    this.match(JsonataParser.TEMPLATE_END);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case JsonataParser.T__19:
            case JsonataParser.T__25:
            case JsonataParser.T__26:
            case JsonataParser.QUOTED_NAME:
            case JsonataParser.NAME:
                {
                localContext = new FieldContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 96;
                this.name();
                }
                break;
            case JsonataParser.T__36:
            case JsonataParser.T__37:
            case JsonataParser.T__38:
            case JsonataParser.STRING:
            case JsonataParser.NUMBER:
                {
                localContext = new ConstantContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 97;
                this.literal();
                }
                break;
            case JsonataParser.T__8:
            case JsonataParser.T__10:
            case JsonataParser.T__33:
            case JsonataParser.VARIABLE:
            case JsonataParser.REGEX:
                {
                localContext = new SymbolContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 98;
                _la = this.tokenStream.LA(1);
                if(!(_la === 9 || _la === 11 || ((((_la - 34)) & ~0x1F) === 0 && ((1 << (_la - 34)) & 16897) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.context!.stop = this.tokenStream.LT(-1);
            this.state = 168;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 19, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    if (this.parseListeners != null) {
                        this.triggerExitRuleEvent();
                    }
                    previousContext = localContext;
                    {
                    this.state = 166;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 18, this.context) ) {
                    case 1:
                        {
                        localContext = new MapContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 101;
                        if (!(this.precpred(this.context, 21))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 21)");
                        }
                        this.state = 102;
                        this.match(JsonataParser.T__6);
                        this.state = 103;
                        this.expression(22);
                        }
                        break;
                    case 2:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 104;
                        if (!(this.precpred(this.context, 18))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 18)");
                        }
                        this.state = 105;
                        _la = this.tokenStream.LA(1);
                        if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 3584) !== 0))) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 106;
                        this.expression(19);
                        }
                        break;
                    case 3:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 107;
                        if (!(this.precpred(this.context, 17))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 17)");
                        }
                        this.state = 108;
                        _la = this.tokenStream.LA(1);
                        if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 12544) !== 0))) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 109;
                        this.expression(18);
                        }
                        break;
                    case 4:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 110;
                        if (!(this.precpred(this.context, 16))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 16)");
                        }
                        this.state = 111;
                        _la = this.tokenStream.LA(1);
                        if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 4177920) !== 0))) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 112;
                        this.expression(17);
                        }
                        break;
                    case 5:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 113;
                        if (!(this.precpred(this.context, 13))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 13)");
                        }
                        this.state = 114;
                        this.match(JsonataParser.T__25);
                        this.state = 115;
                        this.expression(14);
                        }
                        break;
                    case 6:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 116;
                        if (!(this.precpred(this.context, 12))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 12)");
                        }
                        this.state = 117;
                        this.match(JsonataParser.T__26);
                        this.state = 118;
                        this.expression(13);
                        }
                        break;
                    case 7:
                        {
                        localContext = new AssignmentContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 119;
                        if (!(this.precpred(this.context, 10))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 10)");
                        }
                        this.state = 120;
                        this.match(JsonataParser.T__28);
                        this.state = 121;
                        this.expression(10);
                        }
                        break;
                    case 8:
                        {
                        localContext = new CallContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 122;
                        if (!(this.precpred(this.context, 24))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 24)");
                        }
                        this.state = 123;
                        this.match(JsonataParser.T__0);
                        this.state = 125;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 2618297098) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & 1675251) !== 0)) {
                            {
                            this.state = 124;
                            this.argumentList();
                            }
                        }

                        this.state = 127;
                        this.match(JsonataParser.T__1);
                        }
                        break;
                    case 9:
                        {
                        localContext = new FilterContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 128;
                        if (!(this.precpred(this.context, 23))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 23)");
                        }
                        this.state = 129;
                        this.match(JsonataParser.T__2);
                        this.state = 131;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 2349861642) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & 1675251) !== 0)) {
                            {
                            this.state = 130;
                            this.whole();
                            }
                        }

                        this.state = 133;
                        this.match(JsonataParser.T__3);
                        }
                        break;
                    case 10:
                        {
                        localContext = new BindingContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 134;
                        if (!(this.precpred(this.context, 22))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 22)");
                        }
                        this.state = 135;
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 5 || _la === 6)) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 139;
                        this.errorHandler.sync(this);
                        switch (this.tokenStream.LA(1)) {
                        case JsonataParser.VARIABLE:
                            {
                            this.state = 136;
                            this.match(JsonataParser.VARIABLE);
                            }
                            break;
                        case JsonataParser.T__19:
                        case JsonataParser.T__25:
                        case JsonataParser.T__26:
                        case JsonataParser.QUOTED_NAME:
                        case JsonataParser.NAME:
                            {
                            this.state = 137;
                            this.name();
                            }
                            break;
                        case JsonataParser.T__36:
                        case JsonataParser.T__37:
                        case JsonataParser.T__38:
                        case JsonataParser.STRING:
                        case JsonataParser.NUMBER:
                            {
                            this.state = 138;
                            this.literal();
                            }
                            break;
                        default:
                            throw new antlr.NoViableAltException(this);
                        }
                        }
                        break;
                    case 11:
                        {
                        localContext = new GroupContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 141;
                        if (!(this.precpred(this.context, 19))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 19)");
                        }
                        this.state = 142;
                        this.object();
                        }
                        break;
                    case 12:
                        {
                        localContext = new SortContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 143;
                        if (!(this.precpred(this.context, 15))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 15)");
                        }
                        this.state = 144;
                        this.match(JsonataParser.T__21);
                        this.state = 145;
                        this.match(JsonataParser.T__0);
                        this.state = 146;
                        this.sortTerm();
                        this.state = 151;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        while (_la === 23) {
                            {
                            {
                            this.state = 147;
                            this.match(JsonataParser.T__22);
                            this.state = 148;
                            this.sortTerm();
                            }
                            }
                            this.state = 153;
                            this.errorHandler.sync(this);
                            _la = this.tokenStream.LA(1);
                        }
                        this.state = 154;
                        this.match(JsonataParser.T__1);
                        }
                        break;
                    case 13:
                        {
                        localContext = new FallbackContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 156;
                        if (!(this.precpred(this.context, 14))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 14)");
                        }
                        this.state = 157;
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 24 || _la === 25)) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 158;
                        this.whole();
                        }
                        break;
                    case 14:
                        {
                        localContext = new ConditionalContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 159;
                        if (!(this.precpred(this.context, 11))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 11)");
                        }
                        this.state = 160;
                        this.match(JsonataParser.T__27);
                        this.state = 161;
                        this.whole();
                        this.state = 164;
                        this.errorHandler.sync(this);
                        switch (this.interpreter.adaptivePredict(this.tokenStream, 17, this.context) ) {
                        case 1:
                            {
                            this.state = 162;
                            this.match(JsonataParser.ELSE);
                            this.state = 163;
                            this.whole();
                            }
                            break;
                        }
                        }
                        break;
                    }
                    }
                }
                this.state = 170;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 19, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.unrollRecursionContexts(parentContext);
        }
        return localContext;
    }
    public whole(): WholeContext {
        let localContext = new WholeContext(this.context, this.state);
        this.enterRule(localContext, 4, JsonataParser.RULE_whole);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 171;
            this.expression(0);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public argumentList(): ArgumentListContext {
        let localContext = new ArgumentListContext(this.context, this.state);
        this.enterRule(localContext, 6, JsonataParser.RULE_argumentList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 173;
            this.argument();
            this.state = 178;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 23) {
                {
                {
                this.state = 174;
                this.match(JsonataParser.T__22);
                this.state = 175;
                this.argument();
                }
                }
                this.state = 180;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public argument(): ArgumentContext {
        let localContext = new ArgumentContext(this.context, this.state);
        this.enterRule(localContext, 8, JsonataParser.RULE_argument);
        try {
            this.state = 183;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case JsonataParser.T__0:
            case JsonataParser.T__2:
            case JsonataParser.T__7:
            case JsonataParser.T__8:
            case JsonataParser.T__10:
            case JsonataParser.T__19:
            case JsonataParser.T__25:
            case JsonataParser.T__26:
            case JsonataParser.T__30:
            case JsonataParser.T__32:
            case JsonataParser.T__33:
            case JsonataParser.T__36:
            case JsonataParser.T__37:
            case JsonataParser.T__38:
            case JsonataParser.STRING:
            case JsonataParser.NUMBER:
            case JsonataParser.QUOTED_NAME:
            case JsonataParser.VARIABLE:
            case JsonataParser.NAME:
            case JsonataParser.REGEX:
            case JsonataParser.LAMBDA:
            case JsonataParser.TEMPLATE:
            case JsonataParser.TEMPLATE_START:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 181;
                this.whole();
                }
                break;
            case JsonataParser.T__27:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 182;
                this.match(JsonataParser.T__27);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public item(): ItemContext {
        let localContext = new ItemContext(this.context, this.state);
        this.enterRule(localContext, 10, JsonataParser.RULE_item);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 185;
            this.whole();
            this.state = 188;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 35) {
                {
                this.state = 186;
                this.match(JsonataParser.T__34);
                this.state = 187;
                this.whole();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public object(): ObjectContext {
        let localContext = new ObjectContext(this.context, this.state);
        this.enterRule(localContext, 12, JsonataParser.RULE_object);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 190;
            this.match(JsonataParser.T__30);
            this.state = 199;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 2349861642) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & 1675251) !== 0)) {
                {
                this.state = 191;
                this.pair();
                this.state = 196;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 23) {
                    {
                    {
                    this.state = 192;
                    this.match(JsonataParser.T__22);
                    this.state = 193;
                    this.pair();
                    }
                    }
                    this.state = 198;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 201;
            this.match(JsonataParser.T__31);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pair(): PairContext {
        let localContext = new PairContext(this.context, this.state);
        this.enterRule(localContext, 14, JsonataParser.RULE_pair);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 203;
            this.whole();
            this.state = 204;
            this.match(JsonataParser.T__35);
            this.state = 205;
            this.whole();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sortTerm(): SortTermContext {
        let localContext = new SortTermContext(this.context, this.state);
        this.enterRule(localContext, 16, JsonataParser.RULE_sortTerm);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 208;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 16 || _la === 18) {
                {
                this.state = 207;
                _la = this.tokenStream.LA(1);
                if(!(_la === 16 || _la === 18)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
            }

            this.state = 210;
            this.whole();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public name(): NameContext {
        let localContext = new NameContext(this.context, this.state);
        this.enterRule(localContext, 18, JsonataParser.RULE_name);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 212;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 20)) & ~0x1F) === 0 && ((1 << (_la - 20)) & 20971713) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public literal(): LiteralContext {
        let localContext = new LiteralContext(this.context, this.state);
        this.enterRule(localContext, 20, JsonataParser.RULE_literal);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 214;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 37)) & ~0x1F) === 0 && ((1 << (_la - 37)) & 31) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public override sempred(localContext: antlr.ParserRuleContext | null, ruleIndex: number, predIndex: number): boolean {
        switch (ruleIndex) {
        case 1:
            return this.expression_sempred(localContext as ExpressionContext, predIndex);
        }
        return true;
    }
    private expression_sempred(localContext: ExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 0:
            return this.precpred(this.context, 21);
        case 1:
            return this.precpred(this.context, 18);
        case 2:
            return this.precpred(this.context, 17);
        case 3:
            return this.precpred(this.context, 16);
        case 4:
            return this.precpred(this.context, 13);
        case 5:
            return this.precpred(this.context, 12);
        case 6:
            return this.precpred(this.context, 10);
        case 7:
            return this.precpred(this.context, 24);
        case 8:
            return this.precpred(this.context, 23);
        case 9:
            return this.precpred(this.context, 22);
        case 10:
            return this.precpred(this.context, 19);
        case 11:
            return this.precpred(this.context, 15);
        case 12:
            return this.precpred(this.context, 14);
        case 13:
            return this.precpred(this.context, 11);
        }
        return true;
    }

    public static readonly _serializedATN: number[] = [
        4,1,55,217,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,1,0,1,0,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,5,1,33,8,1,10,1,12,1,36,9,1,1,1,3,1,39,8,1,3,1,41,8,
        1,1,1,1,1,1,1,1,1,1,1,5,1,48,8,1,10,1,12,1,51,9,1,3,1,53,8,1,1,1,
        1,1,1,1,1,1,1,1,3,1,60,8,1,1,1,1,1,3,1,64,8,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,3,1,76,8,1,1,1,1,1,1,1,1,1,1,1,3,1,83,8,1,
        1,1,1,1,3,1,87,8,1,5,1,89,8,1,10,1,12,1,92,9,1,1,1,3,1,95,8,1,1,
        1,1,1,1,1,3,1,100,8,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,126,8,
        1,1,1,1,1,1,1,1,1,3,1,132,8,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,140,8,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,150,8,1,10,1,12,1,153,9,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,165,8,1,5,1,167,8,1,
        10,1,12,1,170,9,1,1,2,1,2,1,3,1,3,1,3,5,3,177,8,3,10,3,12,3,180,
        9,3,1,4,1,4,3,4,184,8,4,1,5,1,5,1,5,3,5,189,8,5,1,6,1,6,1,6,1,6,
        5,6,195,8,6,10,6,12,6,198,9,6,3,6,200,8,6,1,6,1,6,1,7,1,7,1,7,1,
        7,1,8,3,8,209,8,8,1,8,1,8,1,9,1,9,1,10,1,10,1,10,0,1,2,11,0,2,4,
        6,8,10,12,14,16,18,20,0,9,5,0,9,9,11,11,34,34,43,43,48,48,1,0,9,
        11,2,0,8,8,12,13,1,0,14,21,1,0,5,6,1,0,24,25,2,0,16,16,18,18,4,0,
        20,20,26,27,42,42,44,44,1,0,37,41,252,0,22,1,0,0,0,2,99,1,0,0,0,
        4,171,1,0,0,0,6,173,1,0,0,0,8,183,1,0,0,0,10,185,1,0,0,0,12,190,
        1,0,0,0,14,203,1,0,0,0,16,208,1,0,0,0,18,212,1,0,0,0,20,214,1,0,
        0,0,22,23,3,2,1,0,23,24,5,0,0,1,24,1,1,0,0,0,25,26,6,1,-1,0,26,27,
        5,8,0,0,27,100,3,2,1,20,28,40,5,1,0,0,29,34,3,4,2,0,30,31,5,30,0,
        0,31,33,3,4,2,0,32,30,1,0,0,0,33,36,1,0,0,0,34,32,1,0,0,0,34,35,
        1,0,0,0,35,38,1,0,0,0,36,34,1,0,0,0,37,39,5,30,0,0,38,37,1,0,0,0,
        38,39,1,0,0,0,39,41,1,0,0,0,40,29,1,0,0,0,40,41,1,0,0,0,41,42,1,
        0,0,0,42,100,5,2,0,0,43,52,5,3,0,0,44,49,3,10,5,0,45,46,5,23,0,0,
        46,48,3,10,5,0,47,45,1,0,0,0,48,51,1,0,0,0,49,47,1,0,0,0,49,50,1,
        0,0,0,50,53,1,0,0,0,51,49,1,0,0,0,52,44,1,0,0,0,52,53,1,0,0,0,53,
        54,1,0,0,0,54,100,5,4,0,0,55,100,3,12,6,0,56,57,5,49,0,0,57,59,5,
        1,0,0,58,60,3,6,3,0,59,58,1,0,0,0,59,60,1,0,0,0,60,61,1,0,0,0,61,
        63,5,2,0,0,62,64,5,50,0,0,63,62,1,0,0,0,63,64,1,0,0,0,64,65,1,0,
        0,0,65,66,5,31,0,0,66,67,3,4,2,0,67,68,5,32,0,0,68,100,1,0,0,0,69,
        70,5,33,0,0,70,71,3,4,2,0,71,72,5,33,0,0,72,75,3,4,2,0,73,74,5,23,
        0,0,74,76,3,4,2,0,75,73,1,0,0,0,75,76,1,0,0,0,76,77,1,0,0,0,77,78,
        5,33,0,0,78,100,1,0,0,0,79,95,5,52,0,0,80,82,5,53,0,0,81,83,3,4,
        2,0,82,81,1,0,0,0,82,83,1,0,0,0,83,90,1,0,0,0,84,86,5,54,0,0,85,
        87,3,4,2,0,86,85,1,0,0,0,86,87,1,0,0,0,87,89,1,0,0,0,88,84,1,0,0,
        0,89,92,1,0,0,0,90,88,1,0,0,0,90,91,1,0,0,0,91,93,1,0,0,0,92,90,
        1,0,0,0,93,95,5,55,0,0,94,79,1,0,0,0,94,80,1,0,0,0,95,100,1,0,0,
        0,96,100,3,18,9,0,97,100,3,20,10,0,98,100,7,0,0,0,99,25,1,0,0,0,
        99,28,1,0,0,0,99,43,1,0,0,0,99,55,1,0,0,0,99,56,1,0,0,0,99,69,1,
        0,0,0,99,94,1,0,0,0,99,96,1,0,0,0,99,97,1,0,0,0,99,98,1,0,0,0,100,
        168,1,0,0,0,101,102,10,21,0,0,102,103,5,7,0,0,103,167,3,2,1,22,104,
        105,10,18,0,0,105,106,7,1,0,0,106,167,3,2,1,19,107,108,10,17,0,0,
        108,109,7,2,0,0,109,167,3,2,1,18,110,111,10,16,0,0,111,112,7,3,0,
        0,112,167,3,2,1,17,113,114,10,13,0,0,114,115,5,26,0,0,115,167,3,
        2,1,14,116,117,10,12,0,0,117,118,5,27,0,0,118,167,3,2,1,13,119,120,
        10,10,0,0,120,121,5,29,0,0,121,167,3,2,1,10,122,123,10,24,0,0,123,
        125,5,1,0,0,124,126,3,6,3,0,125,124,1,0,0,0,125,126,1,0,0,0,126,
        127,1,0,0,0,127,167,5,2,0,0,128,129,10,23,0,0,129,131,5,3,0,0,130,
        132,3,4,2,0,131,130,1,0,0,0,131,132,1,0,0,0,132,133,1,0,0,0,133,
        167,5,4,0,0,134,135,10,22,0,0,135,139,7,4,0,0,136,140,5,43,0,0,137,
        140,3,18,9,0,138,140,3,20,10,0,139,136,1,0,0,0,139,137,1,0,0,0,139,
        138,1,0,0,0,140,167,1,0,0,0,141,142,10,19,0,0,142,167,3,12,6,0,143,
        144,10,15,0,0,144,145,5,22,0,0,145,146,5,1,0,0,146,151,3,16,8,0,
        147,148,5,23,0,0,148,150,3,16,8,0,149,147,1,0,0,0,150,153,1,0,0,
        0,151,149,1,0,0,0,151,152,1,0,0,0,152,154,1,0,0,0,153,151,1,0,0,
        0,154,155,5,2,0,0,155,167,1,0,0,0,156,157,10,14,0,0,157,158,7,5,
        0,0,158,167,3,4,2,0,159,160,10,11,0,0,160,161,5,28,0,0,161,164,3,
        4,2,0,162,163,5,51,0,0,163,165,3,4,2,0,164,162,1,0,0,0,164,165,1,
        0,0,0,165,167,1,0,0,0,166,101,1,0,0,0,166,104,1,0,0,0,166,107,1,
        0,0,0,166,110,1,0,0,0,166,113,1,0,0,0,166,116,1,0,0,0,166,119,1,
        0,0,0,166,122,1,0,0,0,166,128,1,0,0,0,166,134,1,0,0,0,166,141,1,
        0,0,0,166,143,1,0,0,0,166,156,1,0,0,0,166,159,1,0,0,0,167,170,1,
        0,0,0,168,166,1,0,0,0,168,169,1,0,0,0,169,3,1,0,0,0,170,168,1,0,
        0,0,171,172,3,2,1,0,172,5,1,0,0,0,173,178,3,8,4,0,174,175,5,23,0,
        0,175,177,3,8,4,0,176,174,1,0,0,0,177,180,1,0,0,0,178,176,1,0,0,
        0,178,179,1,0,0,0,179,7,1,0,0,0,180,178,1,0,0,0,181,184,3,4,2,0,
        182,184,5,28,0,0,183,181,1,0,0,0,183,182,1,0,0,0,184,9,1,0,0,0,185,
        188,3,4,2,0,186,187,5,35,0,0,187,189,3,4,2,0,188,186,1,0,0,0,188,
        189,1,0,0,0,189,11,1,0,0,0,190,199,5,31,0,0,191,196,3,14,7,0,192,
        193,5,23,0,0,193,195,3,14,7,0,194,192,1,0,0,0,195,198,1,0,0,0,196,
        194,1,0,0,0,196,197,1,0,0,0,197,200,1,0,0,0,198,196,1,0,0,0,199,
        191,1,0,0,0,199,200,1,0,0,0,200,201,1,0,0,0,201,202,5,32,0,0,202,
        13,1,0,0,0,203,204,3,4,2,0,204,205,5,36,0,0,205,206,3,4,2,0,206,
        15,1,0,0,0,207,209,7,6,0,0,208,207,1,0,0,0,208,209,1,0,0,0,209,210,
        1,0,0,0,210,211,3,4,2,0,211,17,1,0,0,0,212,213,7,7,0,0,213,19,1,
        0,0,0,214,215,7,8,0,0,215,21,1,0,0,0,26,34,38,40,49,52,59,63,75,
        82,86,90,94,99,125,131,139,151,164,166,168,178,183,188,196,199,208
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!JsonataParser.__ATN) {
            JsonataParser.__ATN = new antlr.ATNDeserializer().deserialize(JsonataParser._serializedATN);
        }

        return JsonataParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(JsonataParser.literalNames, JsonataParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return JsonataParser.vocabulary;
    }

    private static readonly decisionsToDFA = JsonataParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class ProgramContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(JsonataParser.EOF, 0)!;
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_program;
    }
}


export class ExpressionContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_expression;
    }
    public override copyFrom(ctx: ExpressionContext): void {
        super.copyFrom(ctx);
    }
}
export class NegationContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
}
export class BlockContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public whole(): WholeContext[];
    public whole(i: number): WholeContext | null;
    public whole(i?: number): WholeContext[] | WholeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(WholeContext);
        }

        return this.getRuleContext(i, WholeContext);
    }
}
export class ArrayContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public item(): ItemContext[];
    public item(i: number): ItemContext | null;
    public item(i?: number): ItemContext[] | ItemContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ItemContext);
        }

        return this.getRuleContext(i, ItemContext);
    }
}
export class ObjectConstructorContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public object(): ObjectContext {
        return this.getRuleContext(0, ObjectContext)!;
    }
}
export class LambdaContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public LAMBDA(): antlr.TerminalNode {
        return this.getToken(JsonataParser.LAMBDA, 0)!;
    }
    public whole(): WholeContext {
        return this.getRuleContext(0, WholeContext)!;
    }
    public argumentList(): ArgumentListContext | null {
        return this.getRuleContext(0, ArgumentListContext);
    }
    public SIGNATURE(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.SIGNATURE, 0);
    }
}
export class TransformContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public whole(): WholeContext[];
    public whole(i: number): WholeContext | null;
    public whole(i?: number): WholeContext[] | WholeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(WholeContext);
        }

        return this.getRuleContext(i, WholeContext);
    }
}
export class TemplateContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public TEMPLATE(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.TEMPLATE, 0);
    }
    public TEMPLATE_START(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.TEMPLATE_START, 0);
    }
    public TEMPLATE_END(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.TEMPLATE_END, 0);
    }
    public whole(): WholeContext[];
    public whole(i: number): WholeContext | null;
    public whole(i?: number): WholeContext[] | WholeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(WholeContext);
        }

        return this.getRuleContext(i, WholeContext);
    }
    public TEMPLATE_PART(): antlr.TerminalNode[];
    public TEMPLATE_PART(i: number): antlr.TerminalNode | null;
    public TEMPLATE_PART(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(JsonataParser.TEMPLATE_PART);
    	} else {
    		return this.getToken(JsonataParser.TEMPLATE_PART, i);
    	}
    }
}
export class FieldContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
}
export class ConstantContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public literal(): LiteralContext {
        return this.getRuleContext(0, LiteralContext)!;
    }
}
export class SymbolContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public VARIABLE(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.VARIABLE, 0);
    }
    public REGEX(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.REGEX, 0);
    }
}
export class MapContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
}
export class BinaryContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
}
export class AssignmentContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
}
export class CallContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public argumentList(): ArgumentListContext | null {
        return this.getRuleContext(0, ArgumentListContext);
    }
}
export class FilterContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public whole(): WholeContext | null {
        return this.getRuleContext(0, WholeContext);
    }
}
export class BindingContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public VARIABLE(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.VARIABLE, 0);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public literal(): LiteralContext | null {
        return this.getRuleContext(0, LiteralContext);
    }
}
export class GroupContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public object(): ObjectContext {
        return this.getRuleContext(0, ObjectContext)!;
    }
}
export class SortContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public sortTerm(): SortTermContext[];
    public sortTerm(i: number): SortTermContext | null;
    public sortTerm(i?: number): SortTermContext[] | SortTermContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SortTermContext);
        }

        return this.getRuleContext(i, SortTermContext);
    }
}
export class FallbackContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public whole(): WholeContext {
        return this.getRuleContext(0, WholeContext)!;
    }
}
export class ConditionalContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public whole(): WholeContext[];
    public whole(i: number): WholeContext | null;
    public whole(i?: number): WholeContext[] | WholeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(WholeContext);
        }

        return this.getRuleContext(i, WholeContext);
    }
    public ELSE(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.ELSE, 0);
    }
}


export class WholeContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_whole;
    }
}


export class ArgumentListContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public argument(): ArgumentContext[];
    public argument(i: number): ArgumentContext | null;
    public argument(i?: number): ArgumentContext[] | ArgumentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ArgumentContext);
        }

        return this.getRuleContext(i, ArgumentContext);
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_argumentList;
    }
}


export class ArgumentContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public whole(): WholeContext | null {
        return this.getRuleContext(0, WholeContext);
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_argument;
    }
}


export class ItemContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public whole(): WholeContext[];
    public whole(i: number): WholeContext | null;
    public whole(i?: number): WholeContext[] | WholeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(WholeContext);
        }

        return this.getRuleContext(i, WholeContext);
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_item;
    }
}


export class ObjectContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pair(): PairContext[];
    public pair(i: number): PairContext | null;
    public pair(i?: number): PairContext[] | PairContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PairContext);
        }

        return this.getRuleContext(i, PairContext);
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_object;
    }
}


export class PairContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public whole(): WholeContext[];
    public whole(i: number): WholeContext | null;
    public whole(i?: number): WholeContext[] | WholeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(WholeContext);
        }

        return this.getRuleContext(i, WholeContext);
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_pair;
    }
}


export class SortTermContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public whole(): WholeContext {
        return this.getRuleContext(0, WholeContext)!;
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_sortTerm;
    }
}


export class NameContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.NAME, 0);
    }
    public QUOTED_NAME(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.QUOTED_NAME, 0);
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_name;
    }
}


export class LiteralContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.STRING, 0);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(JsonataParser.NUMBER, 0);
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_literal;
    }
}
