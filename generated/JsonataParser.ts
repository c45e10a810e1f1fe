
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
    public static readonly RULE_program = 0;
    public static readonly RULE_expression = 1;
    public static readonly RULE_whole = 2;
    public static readonly RULE_argumentList = 3;
    public static readonly RULE_argument = 4;
    public static readonly RULE_item = 5;
    public static readonly RULE_object = 6;
    public static readonly RULE_pair = 7;
    public static readonly RULE_sortTerm = 8;
    public static readonly RULE_signature = 9;
    public static readonly RULE_name = 10;
    public static readonly RULE_literal = 11;

    public static readonly literalNames = [
        null, "'('", "')'", "'['", "']'", "'@'", "'#'", "'.'", "'-'", "'*'", 
        "'/'", "'%'", "'+'", "'&'", "'^'", "','", "'?:'", "'??'", "'='", 
        "'!='", "'<'", "'<='", "'>'", "'>='", "'in'", "'~>'", "'and'", "'or'", 
        "'?'", "':'", "':='", "';'", "'{'", "'}'", "'|'", "'**'", "'..'", 
        "'true'", "'false'", "'null'", null, null, null, null, null, null, 
        "'/*'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, "STRING", "NUMBER", "QUOTED_NAME", 
        "VARIABLE", "NAME", "COMMENT", "UNCLOSED_COMMENT", "SPACE", "REGEX", 
        "LAMBDA"
    ];
    public static readonly ruleNames = [
        "program", "expression", "whole", "argumentList", "argument", "item", 
        "object", "pair", "sortTerm", "signature", "name", "literal",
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
            this.state = 24;
            this.expression(0);
            this.state = 25;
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
            this.state = 84;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case JsonataParser.T__7:
                {
                localContext = new NegationContext(localContext);
                this.context = localContext;
                previousContext = localContext;

                this.state = 28;
                this.match(JsonataParser.T__7);
                this.state = 29;
                this.expression(19);
                }
                break;
            case JsonataParser.T__0:
                {
                localContext = new BlockContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 30;
                this.match(JsonataParser.T__0);
                this.state = 42;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 218106634) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 204781) !== 0)) {
                    {
                    this.state = 31;
                    this.whole();
                    this.state = 36;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 0, this.context);
                    while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                        if (alternative === 1) {
                            {
                            {
                            this.state = 32;
                            this.match(JsonataParser.T__30);
                            this.state = 33;
                            this.whole();
                            }
                            }
                        }
                        this.state = 38;
                        this.errorHandler.sync(this);
                        alternative = this.interpreter.adaptivePredict(this.tokenStream, 0, this.context);
                    }
                    this.state = 40;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 31) {
                        {
                        this.state = 39;
                        this.match(JsonataParser.T__30);
                        }
                    }

                    }
                }

                this.state = 44;
                this.match(JsonataParser.T__1);
                }
                break;
            case JsonataParser.T__2:
                {
                localContext = new ArrayContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 45;
                this.match(JsonataParser.T__2);
                this.state = 54;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 218106634) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 204781) !== 0)) {
                    {
                    this.state = 46;
                    this.item();
                    this.state = 51;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 15) {
                        {
                        {
                        this.state = 47;
                        this.match(JsonataParser.T__14);
                        this.state = 48;
                        this.item();
                        }
                        }
                        this.state = 53;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    }
                }

                this.state = 56;
                this.match(JsonataParser.T__3);
                }
                break;
            case JsonataParser.T__31:
                {
                localContext = new ObjectConstructorContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 57;
                this.object();
                }
                break;
            case JsonataParser.LAMBDA:
                {
                localContext = new LambdaContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 58;
                this.match(JsonataParser.LAMBDA);
                this.state = 59;
                this.match(JsonataParser.T__0);
                this.state = 61;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 486542090) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 204781) !== 0)) {
                    {
                    this.state = 60;
                    this.argumentList();
                    }
                }

                this.state = 63;
                this.match(JsonataParser.T__1);
                this.state = 65;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 20) {
                    {
                    this.state = 64;
                    this.signature();
                    }
                }

                this.state = 67;
                this.match(JsonataParser.T__31);
                this.state = 68;
                this.whole();
                this.state = 69;
                this.match(JsonataParser.T__32);
                }
                break;
            case JsonataParser.T__33:
                {
                localContext = new TransformContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 71;
                this.match(JsonataParser.T__33);
                this.state = 72;
                this.whole();
                this.state = 73;
                this.match(JsonataParser.T__33);
                this.state = 74;
                this.whole();
                this.state = 77;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 75;
                    this.match(JsonataParser.T__14);
                    this.state = 76;
                    this.whole();
                    }
                }

                this.state = 79;
                this.match(JsonataParser.T__33);
                }
                break;
            case JsonataParser.T__23:
            case JsonataParser.T__25:
            case JsonataParser.T__26:
            case JsonataParser.QUOTED_NAME:
            case JsonataParser.NAME:
                {
                localContext = new FieldContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 81;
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
                this.state = 82;
                this.literal();
                }
                break;
            case JsonataParser.T__8:
            case JsonataParser.T__10:
            case JsonataParser.T__34:
            case JsonataParser.VARIABLE:
            case JsonataParser.REGEX:
                {
                localContext = new SymbolContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 83;
                _la = this.tokenStream.LA(1);
                if(!(_la === 9 || _la === 11 || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & 8449) !== 0))) {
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
            this.state = 153;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 15, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    if (this.parseListeners != null) {
                        this.triggerExitRuleEvent();
                    }
                    previousContext = localContext;
                    {
                    this.state = 151;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 14, this.context) ) {
                    case 1:
                        {
                        localContext = new MapContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 86;
                        if (!(this.precpred(this.context, 20))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 20)");
                        }
                        this.state = 87;
                        this.match(JsonataParser.T__6);
                        this.state = 88;
                        this.expression(21);
                        }
                        break;
                    case 2:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 89;
                        if (!(this.precpred(this.context, 17))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 17)");
                        }
                        this.state = 90;
                        _la = this.tokenStream.LA(1);
                        if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 3584) !== 0))) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 91;
                        this.expression(18);
                        }
                        break;
                    case 3:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 92;
                        if (!(this.precpred(this.context, 16))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 16)");
                        }
                        this.state = 93;
                        _la = this.tokenStream.LA(1);
                        if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 12544) !== 0))) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 94;
                        this.expression(17);
                        }
                        break;
                    case 4:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 95;
                        if (!(this.precpred(this.context, 13))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 13)");
                        }
                        this.state = 96;
                        _la = this.tokenStream.LA(1);
                        if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 66846720) !== 0))) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 97;
                        this.expression(14);
                        }
                        break;
                    case 5:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 98;
                        if (!(this.precpred(this.context, 12))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 12)");
                        }
                        this.state = 99;
                        this.match(JsonataParser.T__25);
                        this.state = 100;
                        this.expression(13);
                        }
                        break;
                    case 6:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 101;
                        if (!(this.precpred(this.context, 11))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 11)");
                        }
                        this.state = 102;
                        this.match(JsonataParser.T__26);
                        this.state = 103;
                        this.expression(12);
                        }
                        break;
                    case 7:
                        {
                        localContext = new AssignmentContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 104;
                        if (!(this.precpred(this.context, 9))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 9)");
                        }
                        this.state = 105;
                        this.match(JsonataParser.T__29);
                        this.state = 106;
                        this.expression(9);
                        }
                        break;
                    case 8:
                        {
                        localContext = new CallContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 107;
                        if (!(this.precpred(this.context, 23))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 23)");
                        }
                        this.state = 108;
                        this.match(JsonataParser.T__0);
                        this.state = 110;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 486542090) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 204781) !== 0)) {
                            {
                            this.state = 109;
                            this.argumentList();
                            }
                        }

                        this.state = 112;
                        this.match(JsonataParser.T__1);
                        }
                        break;
                    case 9:
                        {
                        localContext = new FilterContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 113;
                        if (!(this.precpred(this.context, 22))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 22)");
                        }
                        this.state = 114;
                        this.match(JsonataParser.T__2);
                        this.state = 116;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 218106634) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 204781) !== 0)) {
                            {
                            this.state = 115;
                            this.whole();
                            }
                        }

                        this.state = 118;
                        this.match(JsonataParser.T__3);
                        }
                        break;
                    case 10:
                        {
                        localContext = new BindingContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 119;
                        if (!(this.precpred(this.context, 21))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 21)");
                        }
                        this.state = 120;
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 5 || _la === 6)) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 124;
                        this.errorHandler.sync(this);
                        switch (this.tokenStream.LA(1)) {
                        case JsonataParser.VARIABLE:
                            {
                            this.state = 121;
                            this.match(JsonataParser.VARIABLE);
                            }
                            break;
                        case JsonataParser.T__23:
                        case JsonataParser.T__25:
                        case JsonataParser.T__26:
                        case JsonataParser.QUOTED_NAME:
                        case JsonataParser.NAME:
                            {
                            this.state = 122;
                            this.name();
                            }
                            break;
                        case JsonataParser.T__36:
                        case JsonataParser.T__37:
                        case JsonataParser.T__38:
                        case JsonataParser.STRING:
                        case JsonataParser.NUMBER:
                            {
                            this.state = 123;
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
                        this.state = 126;
                        if (!(this.precpred(this.context, 18))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 18)");
                        }
                        this.state = 127;
                        this.object();
                        }
                        break;
                    case 12:
                        {
                        localContext = new SortContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 128;
                        if (!(this.precpred(this.context, 15))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 15)");
                        }
                        this.state = 129;
                        this.match(JsonataParser.T__13);
                        this.state = 130;
                        this.match(JsonataParser.T__0);
                        this.state = 131;
                        this.sortTerm();
                        this.state = 136;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                        while (_la === 15) {
                            {
                            {
                            this.state = 132;
                            this.match(JsonataParser.T__14);
                            this.state = 133;
                            this.sortTerm();
                            }
                            }
                            this.state = 138;
                            this.errorHandler.sync(this);
                            _la = this.tokenStream.LA(1);
                        }
                        this.state = 139;
                        this.match(JsonataParser.T__1);
                        }
                        break;
                    case 13:
                        {
                        localContext = new FallbackContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 141;
                        if (!(this.precpred(this.context, 14))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 14)");
                        }
                        this.state = 142;
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 16 || _la === 17)) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 143;
                        this.whole();
                        }
                        break;
                    case 14:
                        {
                        localContext = new ConditionalContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonataParser.RULE_expression);
                        this.state = 144;
                        if (!(this.precpred(this.context, 10))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 10)");
                        }
                        this.state = 145;
                        this.match(JsonataParser.T__27);
                        this.state = 146;
                        this.whole();
                        this.state = 149;
                        this.errorHandler.sync(this);
                        switch (this.interpreter.adaptivePredict(this.tokenStream, 13, this.context) ) {
                        case 1:
                            {
                            this.state = 147;
                            this.match(JsonataParser.T__28);
                            this.state = 148;
                            this.whole();
                            }
                            break;
                        }
                        }
                        break;
                    }
                    }
                }
                this.state = 155;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 15, this.context);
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
            this.state = 156;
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
            this.state = 158;
            this.argument();
            this.state = 163;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 15) {
                {
                {
                this.state = 159;
                this.match(JsonataParser.T__14);
                this.state = 160;
                this.argument();
                }
                }
                this.state = 165;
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
            this.state = 168;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case JsonataParser.T__0:
            case JsonataParser.T__2:
            case JsonataParser.T__7:
            case JsonataParser.T__8:
            case JsonataParser.T__10:
            case JsonataParser.T__23:
            case JsonataParser.T__25:
            case JsonataParser.T__26:
            case JsonataParser.T__31:
            case JsonataParser.T__33:
            case JsonataParser.T__34:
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
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 166;
                this.whole();
                }
                break;
            case JsonataParser.T__27:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 167;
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
            this.state = 170;
            this.whole();
            this.state = 173;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 36) {
                {
                this.state = 171;
                this.match(JsonataParser.T__35);
                this.state = 172;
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
            this.state = 175;
            this.match(JsonataParser.T__31);
            this.state = 184;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 218106634) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 204781) !== 0)) {
                {
                this.state = 176;
                this.pair();
                this.state = 181;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 15) {
                    {
                    {
                    this.state = 177;
                    this.match(JsonataParser.T__14);
                    this.state = 178;
                    this.pair();
                    }
                    }
                    this.state = 183;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 186;
            this.match(JsonataParser.T__32);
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
            this.state = 188;
            this.whole();
            this.state = 189;
            this.match(JsonataParser.T__28);
            this.state = 190;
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
            this.state = 193;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 20 || _la === 22) {
                {
                this.state = 192;
                _la = this.tokenStream.LA(1);
                if(!(_la === 20 || _la === 22)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
            }

            this.state = 195;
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
    public signature(): SignatureContext {
        let localContext = new SignatureContext(this.context, this.state);
        this.enterRule(localContext, 18, JsonataParser.RULE_signature);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 197;
            this.match(JsonataParser.T__19);
            this.state = 201;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 22, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 198;
                    _la = this.tokenStream.LA(1);
                    if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 810750214) !== 0) || _la === 44)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    }
                    }
                }
                this.state = 203;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 22, this.context);
            }
            this.state = 204;
            this.match(JsonataParser.T__21);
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
        this.enterRule(localContext, 20, JsonataParser.RULE_name);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 206;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 24)) & ~0x1F) === 0 && ((1 << (_la - 24)) & 1310733) !== 0))) {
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
        this.enterRule(localContext, 22, JsonataParser.RULE_literal);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 208;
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
            return this.precpred(this.context, 20);
        case 1:
            return this.precpred(this.context, 17);
        case 2:
            return this.precpred(this.context, 16);
        case 3:
            return this.precpred(this.context, 13);
        case 4:
            return this.precpred(this.context, 12);
        case 5:
            return this.precpred(this.context, 11);
        case 6:
            return this.precpred(this.context, 9);
        case 7:
            return this.precpred(this.context, 23);
        case 8:
            return this.precpred(this.context, 22);
        case 9:
            return this.precpred(this.context, 21);
        case 10:
            return this.precpred(this.context, 18);
        case 11:
            return this.precpred(this.context, 15);
        case 12:
            return this.precpred(this.context, 14);
        case 13:
            return this.precpred(this.context, 10);
        }
        return true;
    }

    public static readonly _serializedATN: number[] = [
        4,1,49,211,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,1,0,1,0,1,0,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,5,1,35,8,1,10,1,12,1,38,9,1,1,1,3,1,41,8,1,
        3,1,43,8,1,1,1,1,1,1,1,1,1,1,1,5,1,50,8,1,10,1,12,1,53,9,1,3,1,55,
        8,1,1,1,1,1,1,1,1,1,1,1,3,1,62,8,1,1,1,1,1,3,1,66,8,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,78,8,1,1,1,1,1,1,1,1,1,1,1,3,1,
        85,8,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,111,8,1,1,1,1,1,1,1,1,
        1,3,1,117,8,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,125,8,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,5,1,135,8,1,10,1,12,1,138,9,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,3,1,150,8,1,5,1,152,8,1,10,1,12,1,155,9,
        1,1,2,1,2,1,3,1,3,1,3,5,3,162,8,3,10,3,12,3,165,9,3,1,4,1,4,3,4,
        169,8,4,1,5,1,5,1,5,3,5,174,8,5,1,6,1,6,1,6,1,6,5,6,180,8,6,10,6,
        12,6,183,9,6,3,6,185,8,6,1,6,1,6,1,7,1,7,1,7,1,7,1,8,3,8,194,8,8,
        1,8,1,8,1,9,1,9,5,9,200,8,9,10,9,12,9,203,9,9,1,9,1,9,1,10,1,10,
        1,11,1,11,1,11,0,1,2,12,0,2,4,6,8,10,12,14,16,18,20,22,0,10,5,0,
        9,9,11,11,35,35,43,43,48,48,1,0,9,11,2,0,8,8,12,13,1,0,18,25,1,0,
        5,6,1,0,16,17,2,0,20,20,22,22,8,0,1,2,8,8,12,12,16,17,20,20,22,22,
        28,29,44,44,4,0,24,24,26,27,42,42,44,44,1,0,37,41,241,0,24,1,0,0,
        0,2,84,1,0,0,0,4,156,1,0,0,0,6,158,1,0,0,0,8,168,1,0,0,0,10,170,
        1,0,0,0,12,175,1,0,0,0,14,188,1,0,0,0,16,193,1,0,0,0,18,197,1,0,
        0,0,20,206,1,0,0,0,22,208,1,0,0,0,24,25,3,2,1,0,25,26,5,0,0,1,26,
        1,1,0,0,0,27,28,6,1,-1,0,28,29,5,8,0,0,29,85,3,2,1,19,30,42,5,1,
        0,0,31,36,3,4,2,0,32,33,5,31,0,0,33,35,3,4,2,0,34,32,1,0,0,0,35,
        38,1,0,0,0,36,34,1,0,0,0,36,37,1,0,0,0,37,40,1,0,0,0,38,36,1,0,0,
        0,39,41,5,31,0,0,40,39,1,0,0,0,40,41,1,0,0,0,41,43,1,0,0,0,42,31,
        1,0,0,0,42,43,1,0,0,0,43,44,1,0,0,0,44,85,5,2,0,0,45,54,5,3,0,0,
        46,51,3,10,5,0,47,48,5,15,0,0,48,50,3,10,5,0,49,47,1,0,0,0,50,53,
        1,0,0,0,51,49,1,0,0,0,51,52,1,0,0,0,52,55,1,0,0,0,53,51,1,0,0,0,
        54,46,1,0,0,0,54,55,1,0,0,0,55,56,1,0,0,0,56,85,5,4,0,0,57,85,3,
        12,6,0,58,59,5,49,0,0,59,61,5,1,0,0,60,62,3,6,3,0,61,60,1,0,0,0,
        61,62,1,0,0,0,62,63,1,0,0,0,63,65,5,2,0,0,64,66,3,18,9,0,65,64,1,
        0,0,0,65,66,1,0,0,0,66,67,1,0,0,0,67,68,5,32,0,0,68,69,3,4,2,0,69,
        70,5,33,0,0,70,85,1,0,0,0,71,72,5,34,0,0,72,73,3,4,2,0,73,74,5,34,
        0,0,74,77,3,4,2,0,75,76,5,15,0,0,76,78,3,4,2,0,77,75,1,0,0,0,77,
        78,1,0,0,0,78,79,1,0,0,0,79,80,5,34,0,0,80,85,1,0,0,0,81,85,3,20,
        10,0,82,85,3,22,11,0,83,85,7,0,0,0,84,27,1,0,0,0,84,30,1,0,0,0,84,
        45,1,0,0,0,84,57,1,0,0,0,84,58,1,0,0,0,84,71,1,0,0,0,84,81,1,0,0,
        0,84,82,1,0,0,0,84,83,1,0,0,0,85,153,1,0,0,0,86,87,10,20,0,0,87,
        88,5,7,0,0,88,152,3,2,1,21,89,90,10,17,0,0,90,91,7,1,0,0,91,152,
        3,2,1,18,92,93,10,16,0,0,93,94,7,2,0,0,94,152,3,2,1,17,95,96,10,
        13,0,0,96,97,7,3,0,0,97,152,3,2,1,14,98,99,10,12,0,0,99,100,5,26,
        0,0,100,152,3,2,1,13,101,102,10,11,0,0,102,103,5,27,0,0,103,152,
        3,2,1,12,104,105,10,9,0,0,105,106,5,30,0,0,106,152,3,2,1,9,107,108,
        10,23,0,0,108,110,5,1,0,0,109,111,3,6,3,0,110,109,1,0,0,0,110,111,
        1,0,0,0,111,112,1,0,0,0,112,152,5,2,0,0,113,114,10,22,0,0,114,116,
        5,3,0,0,115,117,3,4,2,0,116,115,1,0,0,0,116,117,1,0,0,0,117,118,
        1,0,0,0,118,152,5,4,0,0,119,120,10,21,0,0,120,124,7,4,0,0,121,125,
        5,43,0,0,122,125,3,20,10,0,123,125,3,22,11,0,124,121,1,0,0,0,124,
        122,1,0,0,0,124,123,1,0,0,0,125,152,1,0,0,0,126,127,10,18,0,0,127,
        152,3,12,6,0,128,129,10,15,0,0,129,130,5,14,0,0,130,131,5,1,0,0,
        131,136,3,16,8,0,132,133,5,15,0,0,133,135,3,16,8,0,134,132,1,0,0,
        0,135,138,1,0,0,0,136,134,1,0,0,0,136,137,1,0,0,0,137,139,1,0,0,
        0,138,136,1,0,0,0,139,140,5,2,0,0,140,152,1,0,0,0,141,142,10,14,
        0,0,142,143,7,5,0,0,143,152,3,4,2,0,144,145,10,10,0,0,145,146,5,
        28,0,0,146,149,3,4,2,0,147,148,5,29,0,0,148,150,3,4,2,0,149,147,
        1,0,0,0,149,150,1,0,0,0,150,152,1,0,0,0,151,86,1,0,0,0,151,89,1,
        0,0,0,151,92,1,0,0,0,151,95,1,0,0,0,151,98,1,0,0,0,151,101,1,0,0,
        0,151,104,1,0,0,0,151,107,1,0,0,0,151,113,1,0,0,0,151,119,1,0,0,
        0,151,126,1,0,0,0,151,128,1,0,0,0,151,141,1,0,0,0,151,144,1,0,0,
        0,152,155,1,0,0,0,153,151,1,0,0,0,153,154,1,0,0,0,154,3,1,0,0,0,
        155,153,1,0,0,0,156,157,3,2,1,0,157,5,1,0,0,0,158,163,3,8,4,0,159,
        160,5,15,0,0,160,162,3,8,4,0,161,159,1,0,0,0,162,165,1,0,0,0,163,
        161,1,0,0,0,163,164,1,0,0,0,164,7,1,0,0,0,165,163,1,0,0,0,166,169,
        3,4,2,0,167,169,5,28,0,0,168,166,1,0,0,0,168,167,1,0,0,0,169,9,1,
        0,0,0,170,173,3,4,2,0,171,172,5,36,0,0,172,174,3,4,2,0,173,171,1,
        0,0,0,173,174,1,0,0,0,174,11,1,0,0,0,175,184,5,32,0,0,176,181,3,
        14,7,0,177,178,5,15,0,0,178,180,3,14,7,0,179,177,1,0,0,0,180,183,
        1,0,0,0,181,179,1,0,0,0,181,182,1,0,0,0,182,185,1,0,0,0,183,181,
        1,0,0,0,184,176,1,0,0,0,184,185,1,0,0,0,185,186,1,0,0,0,186,187,
        5,33,0,0,187,13,1,0,0,0,188,189,3,4,2,0,189,190,5,29,0,0,190,191,
        3,4,2,0,191,15,1,0,0,0,192,194,7,6,0,0,193,192,1,0,0,0,193,194,1,
        0,0,0,194,195,1,0,0,0,195,196,3,4,2,0,196,17,1,0,0,0,197,201,5,20,
        0,0,198,200,7,7,0,0,199,198,1,0,0,0,200,203,1,0,0,0,201,199,1,0,
        0,0,201,202,1,0,0,0,202,204,1,0,0,0,203,201,1,0,0,0,204,205,5,22,
        0,0,205,19,1,0,0,0,206,207,7,8,0,0,207,21,1,0,0,0,208,209,7,9,0,
        0,209,23,1,0,0,0,23,36,40,42,51,54,61,65,77,84,110,116,124,136,149,
        151,153,163,168,173,181,184,193,201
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

export class ProgramContext extends antlr.ParserRuleContext {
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


export class ExpressionContext extends antlr.ParserRuleContext {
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
    public signature(): SignatureContext | null {
        return this.getRuleContext(0, SignatureContext);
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
}


export class WholeContext extends antlr.ParserRuleContext {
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


export class ArgumentListContext extends antlr.ParserRuleContext {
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


export class ArgumentContext extends antlr.ParserRuleContext {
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


export class ItemContext extends antlr.ParserRuleContext {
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


export class ObjectContext extends antlr.ParserRuleContext {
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


export class PairContext extends antlr.ParserRuleContext {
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


export class SortTermContext extends antlr.ParserRuleContext {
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


export class SignatureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(JsonataParser.NAME);
    	} else {
    		return this.getToken(JsonataParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return JsonataParser.RULE_signature;
    }
}


export class NameContext extends antlr.ParserRuleContext {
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


export class LiteralContext extends antlr.ParserRuleContext {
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
